"""From rows to the study's seed, and the summary of what was understood."""
