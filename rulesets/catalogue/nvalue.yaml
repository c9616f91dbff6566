version: 1
rules:
  - name: catalogue-nvalue
    expression: nvalue(L)
    where: {L: list(any)}
    means: "card({L[i] | i in 1..card(L)})"
