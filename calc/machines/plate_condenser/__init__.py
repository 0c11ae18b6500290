"""A semi-welded plate exchanger in which refrigerant condenses against water."""
