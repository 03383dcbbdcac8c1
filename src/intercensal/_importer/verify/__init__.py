"""Whether a reading can be believed, judged without the stages that guessed it."""
