title: Dry-expansion shell-and-tube evaporator
design: calc.machines.dx_evaporator.spec:DxEvaporatorDesign
calculate: calc.machines.dx_evaporator.design:calculate
assemble: geometry.machines.dx_evaporator:assemble
levers: calc.machines.dx_evaporator.levers:LEVERS
