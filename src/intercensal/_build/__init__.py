"""From the seeds to a published warehouse. `command` is the way in."""
