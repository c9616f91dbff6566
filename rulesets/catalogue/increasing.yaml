version: 1
rules:
  - name: catalogue-increasing
    constraint: increasing(L)
    where: {L: list(any)}
    means: "forall(i in 2..card(L)) L[i - 1] <= L[i]"
