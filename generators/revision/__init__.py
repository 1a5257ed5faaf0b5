"""A design as the next revision of an earlier package: what is kept, what changes, and what to tell the shop."""
