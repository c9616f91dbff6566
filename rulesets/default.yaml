# The default rules add what makes solving fast to the classic ones: more representations, inverses,
# totals that follow from multiplicities and capacities, and circuits.
version: 1
extends: classic
catalogue: true
rules:
  - name: set
    choices:
      - name: set
        note: a set variable over the constant domain
        cost: 2 * card(T)
        declare: ["var {dom(T)} S_set"]
        post: ["forall(i in dom(T)) i in S_set => i in T"]
        value: S_set

  - name: small-set
    declaration: var {T}[M] S
    when: [constant(T), listable(M)]
    choices:
      - name: list
        note: the members in ascending order, and their number
        cost: 1000 * greatest(M) + 1000
        let: {most: 'max(m in M union {0} : m = 0 \/ T <> {}) m'}
        declare: ["var T S_list[1..most]", "var int S_size in 0..most"]
        post: ["forall(k in 2..most) k <= S_size => S_list[k - 1] < S_list[k]"]
        implied: ["S_size in M"]
        value: "{S_list[k] | k in 1..most : k <= S_size}"
        distinct: true

  - name: prefix-variable
    choices:
      - name: prefix-length
        when: [constant(R), integers(R)]
        note: the length of the prefix
        cost: 2 * card(R)
        declare: ["var int P_length in 0..card(R)"]
        value: "{i | i in R : i - (min(k in R) k) < P_length}"

  - name: suffix-variable
    choices:
      - name: suffix-length
        when: [constant(R), integers(R)]
        note: the length of the suffix
        cost: 2 * card(R)
        declare: ["var int S_length in 0..card(R)"]
        value: "{i | i in R : (max(k in R) k) - i < S_length}"

  - name: subrange-variable
    choices:
      - name: subrange-ends
        when: [constant(R), integers(R)]
        note: how many members of the domain come before the run, and how many up to its end
        cost: 2 * card(R)
        declare: ["var int B_from in 0..card(R)", "var int B_to in 0..card(R)"]
        post: ['B_from < B_to \/ B_from = 0']
        value: "{i | i in R : B_from <= i - (min(k in R) k) < B_to}"

  - name: mapping
    choices:
      - name: channelled
        when: [constant(V), constant(W), listable(W)]
        like: [array, matrix]
        note: an array of images and a 0/1 matrix, each kept equal to the other
        cost: 4 * card(V) * card(W)
        declare: ["var W F_array[V]", "var int F_matrix[V,W] in 0..1"]
        post: ["forall(i in V, j in W) F_matrix[i,j] = 1 <=> F_array[i] = j"]
        value: "{<i, F_array[i]> | i in V}"

  - name: injection
    declaration: var V [->N] W F
    when: [constant(V), constant(W), listable(W), unique(N)]
    choices:
      - name: inverse
        like: [array]
        note: an array of images, and one that gives each image its preimage
        cost: 3 * card(V) * card(W)
        let: {Columns: "{j | j in W : V <> {}}"}
        declare: ["var W F_array[V]", "var V F_inverse[Columns]"]
        post: ["forall(i in V, j in W) F_array[i] = j => F_inverse[j] = i"]
        value: "{<i, F_array[i]> | i in V}"

  - name: partial-function
    choices:
      - name: partial-array
        note: an array of images, and a 0/1 array that says which of them count
        cost: 3 * card(V) * min(card(W), 1000)
        let: {Rows: "{i | i in dom(V) : dom(W) <> {}}"}
        declare: ["var F_array[Rows] in dom(W)", "var int F_defined[Rows] in 0..1"]
        post: ["forall(i in Rows) F_defined[i] = 1 => i in V & F_array[i] in W"]
        value: "{<i, F_array[i]> | i in Rows : F_defined[i] = 1}"

  - name: relation
    choices:
      - name: row-sets
        when: [constant(V), constant(W), listable(V), listable(W)]
        note: the set of partners of each member of the left side
        cost: 2 * card(V) * card(W)
        declare: ["var {W} R_rows[V]"]
        value: "{<i,j> | i in V, j in W : j in R_rows[i]}"
      - name: column-sets
        when: [constant(V), constant(W), listable(V), listable(W)]
        note: the set of partners of each member of the right side
        cost: 2 * card(V) * card(W)
        declare: ["var {V} R_columns[W]"]
        value: "{<i,j> | i in V, j in W : i in R_columns[j]}"

  - name: sparse-relation
    declaration: "var V [M#N] W R"
    when: [constant(V), constant(W), listable(M)]
    choices:
      - name: row-lists
        note: the partners of each member of the left side in ascending order, and their number
        cost: card(V) * (1000 * greatest(M) + 1000)
        let: {most: 'max(m in M union {0} : m = 0 \/ W <> {}) m'}
        declare: ["var W R_list[V,1..most]", "var int R_size[V] in 0..most"]
        post: ["forall(i in V, k in 2..most) k <= R_size[i] => R_list[i,k - 1] < R_list[i,k]"]
        implied: ["forall(i in V) R_size[i] in M"]
        value: "{<i, R_list[i,k]> | i in V, k in 1..most : k <= R_size[i]}"
        distinct: true

  # To a template, a sequence or a permutation is a mapping from its positions, and a bag one to its counts.
  - name: sequence
    declaration: var seq(T, M) S
    choices:
      - name: seq-array
        note: an array of entries, and how many of them count
        cost: greatest(M) * min(card(T), 1000)
        let: {Places: "{i | i in dom(S) : T <> {}}"}
        declare: ["var T S_array[Places]", "var int S_size in M inter 0..card(Places)"]
        value: "{<i, S_array[i]> | i in Places : i <= S_size}"
      - name: seq-matrix
        when: [listable(T)]
        note: a 0/1 matrix with one 1 in each row up to the length, and none after it
        cost: 2 * greatest(M) * card(T)
        declare: ["var int S_matrix[dom(S),T] in 0..1", "var int S_size in M inter 0..card(dom(S))"]
        post: ["forall(i in dom(S)) sum(j in T) S_matrix[i,j] = (i <= S_size)"]
        value: "{<i,j> | i in dom(S), j in T : S_matrix[i,j] = 1}"

  - name: length
    expression: card(S)
    where: {S: "seq(T, M)"}
    choices:
      - name: size
        for: {S: [seq-array, seq-matrix]}
        becomes: S_size

  - name: permutation
    declaration: var perm(T) P
    choices:
      - name: perm-array
        like: [array]
        note: an array of entries that are all different
        cost: card(T) * card(T)
        declare: ["var T P_array[dom(P)]"]
        post: [alldifferent(P_array)]
        value: "{<i, P_array[i]> | i in dom(P)}"
      - name: perm-places
        like: [array]
        note: an array of entries and one of their positions, each kept equal to the other
        cost: 2 * card(T) * card(T)
        declare: ["var T P_array[dom(P)]", "var P_place[T] in dom(P)"]
        post: ["forall(i in dom(P), j in T) P_array[i] = j <=> P_place[j] = i"]
        value: "{<i, P_array[i]> | i in dom(P)}"
      - name: perm-matrix
        like: [matrix]
        note: a 0/1 matrix with one 1 in each row and each column
        cost: 3 * card(T) * card(T)
        declare: ["var int P_matrix[dom(P),T] in 0..1"]
        post:
          - "forall(i in dom(P)) sum(j in T) P_matrix[i,j] = 1"
          - "forall(j in T) sum(i in dom(P)) P_matrix[i,j] = 1"
        value: "{<i,j> | i in dom(P), j in T : P_matrix[i,j] = 1}"

  - name: bag
    declaration: var bag(T, M) B
    where: {B: T->Counts}
    choices:
      - name: bag-counts
        like: [array]
        note: how often each member occurs
        cost: card(T) * min(greatest(M), 1000)
        declare: ["var B_array[T] in Counts"]
        post: ["sum(t in T) B_array[t] in M"]
        value: "{<t, B_array[t]> | t in T}"
      - name: bag-list
        when: [listable(M)]
        note: the entries in ascending order, and their number
        cost: 2 * card(T) * greatest(M) + 1
        let: {Places: "{k | k in Counts : k > 0 & T <> {}}"}
        declare: ["var T B_list[Places]", "var int B_size in M inter 0..card(Places)"]
        post: ["forall(k in Places : k > 1) k <= B_size => B_list[k - 1] <= B_list[k]"]
        value: "{<t, sum(k in Places) (k <= B_size & B_list[k] = t)> | t in T}"

  - name: partners
    expression: "sum(j in W : <i,j> in R) 1"
    where: {R: "V#W"}
    choices:
      - name: size
        for: {R: row-lists}
        becomes: "sum(k in 1..1 : i in V) R_size[i]"

  # A multiplicity over a wide codomain is checked for the images alone, and once for all the rest.
  - name: wide-multiplicity
    constraint: "forall(j in W) sum(i in V : <i,j> in F) 1 in N"
    where: {F: V+>W}
    when: [constant(N), constant(W), not listable(W)]
    choices:
      - name: images
        note: each image has an allowed number of preimages
        becomes: >-
          (forall(<i,j> in F) sum(<a,b> in F : b = j) 1 in N) & (0 in N \/ W = {j | <i,j> in F})

  - name: surjective
    choices:
      - name: image-set
        when: [not listable(W)]
        note: the images make up the codomain
        becomes: "W = {j | <i,j> in F}"

  - name: bijective
    choices:
      - name: inverse
        for: {F: array}
        when: [listable(W)]
        root: true
        note: an inverse array, each kept equal to the other
        cost: 2 * card(V) * card(W)
        declare: ["var V F_inverse[W]"]
        becomes: "card(V) = card(W) & forall(i in V, j in W) F_array[i] = j <=> F_inverse[j] = i"

  # The pairs are counted once from each side. Search needs exponential time to find such totals.
  - name: relation-totals
    declaration: "var V [M#N] W R"
    when: [constant(V), constant(W), listable(V), listable(W), restrictive(M), restrictive(N)]
    implied:
      - >-
        card(V) = 0 \/ card(W) = 0 \/
        card(V) * (min(m in M inter 0..card(W)) m) <= card(W) * (max(n in N inter 0..card(V)) n) &
        card(W) * (min(n in N inter 0..card(V)) n) <= card(V) * (max(m in M inter 0..card(W)) m)

  - name: mapping-totals
    declaration: var V [->N] W F
    when: [constant(V), constant(W), listable(W), restrictive(N)]
    implied:
      - >-
        card(W) = 0 \/
        card(W) * (min(n in N inter 0..card(V)) n) <= card(V) <= card(W) * (max(n in N inter 0..card(V)) n)

  - name: partial-function-totals
    declaration: var V [+>N] W F
    when: [constant(V), constant(W), listable(W), restrictive(N)]
    implied: ['card(W) = 0 \/ card(W) * (min(n in N inter 0..card(V)) n) <= card(V)']

  - name: injective-total
    constraint: injective(F)
    where: {F: V->W}
    when: [listable(W)]
    implied: ["card(V) <= card(W)"]

  - name: surjective-total
    constraint: surjective(F)
    where: {F: V+>W}
    when: [listable(W)]
    implied: ["card(V) >= card(W)"]

  - name: capacity-total
    constraint: max-image-capacity(F, C)
    where: {F: V->W}
    when: [table(C), constant(C)]
    implied: ["card(V) <= sum(j in W) C[j]"]

  - name: uniform-capacity-total
    constraint: max-image-capacity(F, C)
    where: {F: V->W, C: int}
    when: [constant(C), listable(W)]
    implied: ["card(V) <= sum(j in W) min(C, card(dom(V)))"]

  - name: weight-total
    constraint: max-map-weight(F, Weight, M)
    where: {F: V->W}
    when: [table(M), constant(M), constant(Weight)]
    implied: ["sum(i in V) Weight[i] <= sum(j in W) M[j]"]

  - name: uniform-weight-total
    constraint: max-map-weight(F, Weight, M)
    where: {F: V->W, M: int}
    when: [constant(M), constant(Weight), listable(W)]
    implied: ["sum(i in V) Weight[i] <= sum(j in W) M"]

  # A mapping under which everything reaches everything is one cycle: a permutation in which no cycle
  # avoids the first member. Ruling out cycles of one and two at once raises the bound on a tour's cost.
  - name: circuit
    constraint: "forall(a, b in V) <a,b> in closure(F)"
    where: {F: V->V}
    when: [constant(V)]
    choices: &circuits
      - name: ascending
        root: true
        note: each step of the circuit but the last leads to a later position
        cost: card(V)
        global: {name: circuit, of: [F, V]}
        let: {Later: "{j | j in V : exists(k in V) k < j}"}
        declare: ["var int F_position[Later] in 1..card(Later)"]
        becomes: >-
          injective(F) & (forall(i, j in Later) F[i] = j => F_position[i] < F_position[j]) &
          (card(V) < 2 \/ forall(i in V) F[i] <> i) &
          (card(V) < 3 \/ forall(i, j in V : i < j) F[i] <> j \/ F[j] <> i)
      - name: counted
        root: true
        note: each step of the circuit but the last leads to the next position
        cost: 2 * card(V)
        let: {Later: "{j | j in V : exists(k in V) k < j}"}
        declare: ["var int F_position[V] in 0..card(Later)"]
        becomes: >-
          injective(F) & (forall(i in V diff Later) F_position[i] = 0) &
          (forall(i in V, j in Later) F[i] = j => F_position[j] = F_position[i] + 1) &
          (card(V) < 2 \/ forall(i in V) F[i] <> i) &
          (card(V) < 3 \/ forall(i, j in V : i < j) F[i] <> j \/ F[j] <> i)

  - name: circuit-of-distinct-pairs
    constraint: "forall(a, b in V : a <> b) <a,b> in closure(F)"
    where: {F: V->V}
    when: [constant(V)]
    choices: *circuits

  - name: circuit-of-nested-loops
    constraint: "forall(a in V) forall(b in V) <a,b> in closure(F)"
    where: {F: V->V}
    when: [constant(V)]
    choices:
      - name: all-pairs
        root: true
        becomes: "forall(a, b in V) <a,b> in closure(F)"

  # A start that reaches everything, itself included, lies on a cycle through everything.
  - name: circuit-from-a-start
    constraint: "forall(b in V) <start,b> in closure(F)"
    where: {F: V->V}
    when: [constant(V), constant(start)]
    choices:
      - name: all-pairs
        root: true
        becomes: '(V = {} \/ start in V) & forall(a, b in V) <a,b> in closure(F)'
