"""Steel members."""
