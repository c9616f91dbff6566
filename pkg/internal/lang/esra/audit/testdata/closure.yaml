version: 1
rules:
  - name: relation
    declaration: "var V # W R"
    when: [constant(V), constant(W)]
    choices:
      - name: matrix
        declare: ["var int R_matrix[V,W] in 0..1"]
        value: "{<i,j> | i in V, j in W : R_matrix[i,j] = 1}"
  - name: cyclic
    constraint: cyclic(R)
    where: {R: "V#V"}
    means: "exists(a in V) <a,a> in closure(R)"
    choices:
      - name: counted
        becomes: "sum(a in V) (<a,a> in closure(R)) > 0"
  - name: closure
    expression: closure(R)
    where: {R: "V#V"}
    choices:
      - name: one-step
        becomes: R
