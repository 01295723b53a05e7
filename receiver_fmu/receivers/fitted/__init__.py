"""A user's fit as a correlation."""
