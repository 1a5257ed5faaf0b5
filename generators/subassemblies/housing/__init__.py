"""Housings, cast or machined from solid: walls, bosses, pads, ribs, feet, lids, ports, and a split in two halves."""
