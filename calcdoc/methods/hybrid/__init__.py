"""Hybrid steel and concrete details."""
