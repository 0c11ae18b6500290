title: Fin section
design: calc.components.fin_section.keys:FinSectionDesign
calculate: calc.machines.fin_section.design:calculate
assemble: geometry.machines.fin_section:assemble
