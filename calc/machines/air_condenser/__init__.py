"""Finned coils in which refrigerant condenses against air that fans draw upward."""
