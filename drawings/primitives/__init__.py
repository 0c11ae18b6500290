"""Marks, lettering, language and tables: what sheets are drawn with."""
