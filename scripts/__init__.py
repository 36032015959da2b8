"""Development tools; none of this is installed with the package."""
