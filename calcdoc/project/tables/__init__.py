"""CSV, TSV and xlsx files as tables of located cells."""
