"""What the chiller and its three exchangers share: refrigerants, the cycle, zones and two-phase flow."""
