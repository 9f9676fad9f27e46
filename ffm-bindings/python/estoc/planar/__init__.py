"""Shapes and queries in 2D."""
