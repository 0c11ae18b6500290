"""One fixed-tubesheet exchanger with a single shell pass, for every family that contains one.

The axis runs from the front tubesheet to the rear one. The tube-side fluid enters at the front and the shell-side
fluid at the rear. `hardware` gives what the flow sees, `mechanical` what holds the pressure.
"""
