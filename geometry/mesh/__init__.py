"""Parts as triangles."""
