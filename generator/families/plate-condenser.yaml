title: Plate condenser
design: calc.machines.plate_condenser.spec:PlateCondenserDesign
calculate: calc.machines.plate_condenser.design:calculate
assemble: geometry.machines.plate_condenser:assemble
levers: calc.machines.plate_condenser.levers:LEVERS
