version: 1
extends: default
rules:
  - name: odd
    constraint: odd(F)
    where: {F: V->W}
    when: [konstant(V)]
#          ^ did you mean constant?
    means: "true \\/ forall(i in U) F[i] mod 2 = 1"
#                                ^ U is not bound
    choices:
      - name: a
        for: {F: aray}
#                ^ did you mean array?
        becomes: "true"
      - name: b
        for: {F: array}
        cost: V
#             ^ a cost is made of
        post: 'surjektive(F)'
#              ^ did you mean surjective?
        becomes: >-
          forall(i in V)
            F_matrix[i,i] = 1
#           ^ F_matrix is not bound
      - name: c
        becomes: "F[1] = = 2"
#                        ^ error
  - name: other
    declaration: var V->W G
    choices:
      - {name: bits, value: "{}"}
#              ^ already has a representation
