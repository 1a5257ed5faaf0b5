"""Tolerance chains: their links, the limits that close them, and their place on the calculation sheet."""
