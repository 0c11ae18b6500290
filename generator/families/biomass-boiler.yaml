title: Hot-water boiler for wood chips or pellets, 15 to 300 kW
design: calc.machines.biomass_boiler.spec:BiomassBoilerDesign
calculate: calc.machines.biomass_boiler.design:calculate
assemble: geometry.machines.biomass_boiler.boiler:assemble
levers: calc.machines.biomass_boiler.levers:LEVERS
