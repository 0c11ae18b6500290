title: Welded boiler body, from its dimensions
design: calc.components.boiler_body.keys:BoilerBodyDesign
calculate: calc.machines.boiler_body.design:calculate
assemble: geometry.machines.boiler_body.body:assemble
