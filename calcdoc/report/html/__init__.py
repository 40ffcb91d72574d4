"""The document as HTML: one offline page for a browser, or pages that WeasyPrint prints."""
