"""Shaft lines, bearing arrangements, covers, joints, housings and oil: pieces of a machine that know their function."""
