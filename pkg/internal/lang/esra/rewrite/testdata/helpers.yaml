version: 1
extends: classic
rules:
  - name: hits
    constraint: hits(F, k)
    where: {F: V->W, k: int}
    means: "exists(i in V) F[i] = k"
    choices:
      - name: witness
        root: true
        declare: ["var V F_witness"]
        becomes: "F[F_witness] = k"
      - name: flag
        declare: ["var int F_flag in 0..1"]
        post: ["F_flag = 1 <=> exists(i in V) F[i] = k"]
        becomes: F_flag = 1
      - name: demanded
        root: true
        declare: ["var int F_times in 0..card(V)"]
        post: ["F_times = sum(i in V) (F[i] = k)", "F_times > 0"]
        becomes: "true"
  - name: covers
    constraint: covers(S, T)
    where: {S: "{U}"}
    means: card(S) >= card(T)
    choices:
      - name: by-mapping
        when: [constant(T)]
        root: true
        declare: ["var U+>U S_into"]
        becomes: "(forall(<a,b> in S_into) b in S) & card({b | <a,b> in S_into}) >= card(T)"
  - name: below
    constraint: below(x, n)
    means: x >= 1 & x <= n
    choices:
      - name: copy
        when: [constant(n)]
        root: true
        declare: ["var int x_copy in 1..n"]
        becomes: n >= 1 & x = x_copy
  - name: rising
    constraint: rising(A)
    where: {A: "int[V]"}
    means: "forall(ordered i, j in V) A[i] < A[j]"
