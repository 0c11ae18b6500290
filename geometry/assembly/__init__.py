"""Parts in their places, and what an assembly states for its drawing."""
