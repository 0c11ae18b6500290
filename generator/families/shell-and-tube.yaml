title: Shell-and-tube exchanger
design: calc.machines.shell_and_tube.spec:ShellAndTubeDesign
calculate: calc.machines.shell_and_tube.design:calculate
assemble: geometry.machines.shell_and_tube:assemble
levers: calc.machines.shell_and_tube.levers:LEVERS
