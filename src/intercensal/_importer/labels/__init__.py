"""What a printed word, age or figure means, wherever it stands."""
