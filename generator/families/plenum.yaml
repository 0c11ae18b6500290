title: Plenum with fans
design: calc.machines.plenum.spec:PlenumDesign
calculate: calc.machines.plenum.design:calculate
assemble: geometry.machines.plenum:assemble
levers: calc.machines.plenum.levers:LEVERS
