"""An air-cooled water chiller with optional heat recovery."""
