title: Plenum with fans
design: calc.components.plenum.keys:PlenumDesign
calculate: calc.machines.plenum.design:calculate
assemble: geometry.machines.plenum:assemble
