"""What builds the site: MkDocs hooks, generated pages and the browser runtime."""
