version: 1
rules:
  - name: either
    constraint: either(x)
    means: "x = 1 \/ x = 2"
#   ^ single quotes
