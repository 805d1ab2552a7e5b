"""Vertices, edges, faces and rays, exactly."""
