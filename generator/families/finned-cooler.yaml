title: Air-cooled liquid cooler
design: calc.machines.finned_cooler.spec:FinnedCoolerDesign
calculate: calc.machines.finned_cooler.design:calculate
assemble: geometry.machines.finned_cooler:assemble
levers: calc.machines.finned_cooler.levers:LEVERS
