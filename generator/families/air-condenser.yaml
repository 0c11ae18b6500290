title: Air-cooled condenser
design: calc.machines.air_condenser.spec:AirCondenserDesign
calculate: calc.machines.air_condenser.design:calculate
assemble: geometry.machines.air_condenser:assemble
levers: calc.machines.air_condenser.levers:LEVERS
