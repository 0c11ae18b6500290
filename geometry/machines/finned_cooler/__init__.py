"""The finned cooler. x runs from the near tubesheet's outer face, y with the air from the plenum's bolting face,
and z up from the top of the base."""

from geometry.machines.finned_cooler.unit import assemble

__all__ = ["assemble"]
