version: 1
extends: cycle.yaml
#        ^ cycle
