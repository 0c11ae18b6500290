title: Welded boiler body, from its dimensions
design: calc.machines.boiler_body.spec:BoilerBodyDesign
calculate: calc.machines.boiler_body.design:calculate
assemble: geometry.machines.boiler_body.body:assemble
levers: calc.machines.boiler_body.levers:LEVERS
