"""A project on disk: its folder, its list of studies, its warehouse and its output files."""
