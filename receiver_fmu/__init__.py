"""Heat loss of concentrating-solar receivers."""
