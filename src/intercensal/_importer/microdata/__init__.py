"""From a row per person to counts."""
