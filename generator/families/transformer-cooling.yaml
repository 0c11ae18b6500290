title: Radiator bank or coolers for an oil-filled transformer
design: calc.machines.transformer_cooling.spec:TransformerCoolingDesign
calculate: calc.machines.transformer_cooling.design:calculate
assemble: geometry.machines.transformer_cooling.plant:assemble
levers: calc.machines.transformer_cooling.levers:LEVERS
