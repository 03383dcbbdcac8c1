"""Which of the cells are totals of others."""
