title: Air-cooled water chiller
design: calc.machines.water_chiller.spec:WaterChillerDesign
calculate: calc.machines.water_chiller.design:calculate
assemble: geometry.machines.water_chiller:assemble
levers: calc.machines.water_chiller.levers:LEVERS
