"""The generated pages: one module a kind, each with a function `pages`."""
