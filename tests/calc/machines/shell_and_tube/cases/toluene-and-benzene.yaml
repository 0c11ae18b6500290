family: shell-and-tube
shell_side: {fluid: toluene, inlet: 160°F, outlet: 100°F, fouling: 0.001 h ft2 F/Btu, max_pressure_drop: 10.0 psi}
tube_side: {fluid: benzene, flow: 9820 lb/hr, inlet: 80°F, outlet: 120°F, fouling: 0.001 h ft2 F/Btu, max_pressure_drop: 10.0 psi}
