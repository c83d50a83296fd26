title: CL Core 1.9.2
extends: cl-core-1.9
