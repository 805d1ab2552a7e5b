"""Hand the lessons out: as a folder, or as a site that runs in the browser."""
