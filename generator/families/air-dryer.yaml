title: Two-stage compressed-air dryer
design: calc.machines.air_dryer.spec:AirDryerDesign
calculate: calc.machines.air_dryer.design:calculate
assemble: geometry.machines.air_dryer:assemble
levers: calc.machines.air_dryer.levers:LEVERS
