"""What several algorithms use, and none of the papers is about."""
