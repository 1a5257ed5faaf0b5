"""Bearing arrangements: how the bearings of a shaft share its thrust, and how they are held in their housing."""
