title: Pipe header
design: calc.machines.header.spec:HeaderDesign
calculate: calc.machines.header.design:calculate
assemble: geometry.machines.header:assemble
levers: calc.machines.header.levers:LEVERS
