"""Frame, title block and the layout of figures on paper."""
