title: Fin section
design: calc.machines.fin_section.spec:FinSectionDesign
calculate: calc.machines.fin_section.design:calculate
assemble: geometry.machines.fin_section:assemble
levers: calc.machines.fin_section.levers:LEVERS
