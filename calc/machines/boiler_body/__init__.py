"""The welded body of a solid-fuel boiler: its layout, stays and strength."""
