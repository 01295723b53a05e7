"""The times of a table's rows: their spellings, their columns, their zone and their order."""
