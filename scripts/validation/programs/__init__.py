"""Sections that compare with another program, or with a second solution of our own."""
