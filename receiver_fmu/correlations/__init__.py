"""One module for each publication, with its formulas as published."""
