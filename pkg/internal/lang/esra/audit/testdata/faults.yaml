# A comment "wrong: …" or "untested" after a claim says what its claim must come to. All the others must pass.
version: 1
rules:
  - name: set
    declaration: var {T} S
    choices:
      - name: bits
        declare: ["var int S_bits[dom(T)] in 0..1"]
        post: ["forall(i in dom(T)) S_bits[i] = 1 => i in T"]
        value: "{i | i in dom(T) : S_bits[i] = 1}"
      - name: forgets-a-variable-domain # wrong: accepts
        declare: ["var int S_bits[dom(T)] in 0..1"]
        value: "{i | i in dom(T) : S_bits[i] = 1}"
      - name: not-distinct # wrong: loses
        when: [constant(T)]
        declare: ["var int S_bits[T] in 0..1"]
        value: "{i | i in T, k in 1..2 : S_bits[i] = 1}"
        distinct: true
  - name: mapping
    declaration: var V->W F
    when: [constant(V), constant(W)]
    implied:
      - 'V = {} \/ W <> {}'
      - W <> {} # wrong: loses
    choices:
      - name: array
        declare: ["var W F_array[V]"]
        value: "{<i, F_array[i]> | i in V}"
      - name: matrix
        declare: ["var int F_matrix[V,W] in 0..1"]
        post: ["forall(i in V) sum(j in W) F_matrix[i,j] = 1"]
        implied:
          - sum(i in V, j in W) F_matrix[i,j] = card(V)
          - sum(i in V, j in W) F_matrix[i,j] <= card(W) # wrong: loses
        value: "{<i,j> | i in V, j in W : F_matrix[i,j] = 1}"
      - name: sums-the-wrong-index # wrong: loses
        declare: ["var int F_matrix[V,W] in 0..1"]
        post: ["forall(j in W) sum(i in V) F_matrix[i,j] = 1"]
        value: "{<i,j> | i in V, j in W : F_matrix[i,j] = 1}"
      - name: lacks-its-post # wrong: accepts
        declare: ["var int F_matrix[V,W] in 0..1"]
        value: "{<i,j> | i in V, j in W : F_matrix[i,j] = 1}"
      - name: has-an-empty-domain # wrong: loses
        declare: ["var W F_array[V]", "var V F_spare[W]"]
        value: "{<i, F_array[i]> | i in V}"
      - name: takes-no-negatives # wrong: loses
        when: [integers(W)]
        declare: ["var W F_array[V]"]
        post: ["forall(i in V) F_array[i] >= 0"]
        value: "{<i, F_array[i]> | i in V}"
      - name: takes-no-names # wrong: does not compile
        declare: ["var W F_array[V]"]
        value: "{<i, F_array[i] + 0> | i in V}"
      - name: can-be-undefined # wrong: undefined
        declare: ["var W F_array[V]", "var int F_one in 0..1"]
        value: "{<i, F_array[i]> | i in V, k in {1 / F_one}}"
  - name: injective
    constraint: injective(F)
    where: {F: V->W}
    means: "forall(<i,a> in F, <j,b> in F : i <> j) a <> b"
    implied:
      - card(V) <= card(W)
      - card(V) < card(W) # wrong: loses
    choices:
      - name: dual
        for: {F: array}
        root: true
        declare: ["var V F_dual[W]"]
        becomes: "forall(i in V, j in W) F_array[i] = j => F_dual[j] = i"
      - name: dual-without-root # wrong: accepts
        for: {F: array}
        let: {Columns: "{j | j in W : V <> {}}"}
        declare: ["var V F_dual[Columns]"]
        becomes: "forall(i in V, j in W) F_array[i] = j => F_dual[j] = i"
      - name: two-in-a-column # wrong: accepts
        for: {F: matrix}
        root: true
        becomes: "forall(j in W) sum(i in V) F_matrix[i,j] <= 2"
      - name: neighbours-only # wrong: accepts
        for: {F: array}
        when: [integers(V)]
        root: true
        becomes: "forall(i, j in V : i < j & (forall(k in V) not (i < k < j))) F_array[i] <> F_array[j]"
      - name: endless # wrong: does not compile
        for: {F: array}
        cost: 0
        becomes: injective(F)
      - name: impossible # untested
        when: [constant(V), variable(V)]
        becomes: "true"
  - name: other-image
    constraint: F[i] <> j
    where: {F: V->W}
    choices:
      - name: any-other
        becomes: "exists(<a,b> in F) a = i & b <> j"
      - name: forgets-the-undefined # wrong: accepts
        root: true
        becomes: "not (F[i] = j)"
  - name: images
    expression: "card({b | <a,b> in F})"
    where: {F: V->W}
    choices:
      - name: hit
        becomes: "sum(j in W) (exists(i in V) F[i] = j)"
      - name: one-each # wrong: wrong value
        becomes: card(V)
  - name: halved
    constraint: halved(F)
    where: {F: V->W}
    means: F / 2 = 1 # untested
