"""All that the parts need from the CAD kernel."""
