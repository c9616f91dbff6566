version: 1
rules:
  - name: catalogue-subcircuit
    constraint: subcircuit(Next)
    where: {Next: table(V)}
    means: >-
      forall(a, b in V : Next[a] <> a & Next[b] <> b) <a,b> in closure((V # V) inter {<i, Next[i]> | i in V})
    choices:
      - name: ascending
        root: true
        note: each step leads to a later position, but for that back to the least index on the cycle
        declare: ["var int Next_position[V] in 1..card(V)"]
        becomes: >-
          (forall(i in V) Next[i] in V) & (forall(ordered i, j in V) Next[i] <> Next[j]) &
          forall(j in V) (exists(k in V : k < j) Next[k] <> k) =>
          forall(i in V : i <> j) Next[i] = j => Next_position[i] < Next_position[j]
