"""Published tables, the substance catalogue and the bibliography, with their loaders."""
