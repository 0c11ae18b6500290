title: Tubesheet
design: calc.machines.tube_sheet.spec:TubeSheetDesign
calculate: calc.machines.tube_sheet.design:calculate
assemble: geometry.machines.tube_sheet:assemble
levers: calc.machines.tube_sheet.levers:LEVERS
