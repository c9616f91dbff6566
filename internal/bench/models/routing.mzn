include "alldifferent.mzn";
int: customers; int: vehicles; int: capacity;
int: stops = customers + vehicles;
array[1..customers] of int: demand;
array[1..customers+1, 1..customers+1] of int: distance;
array[1..stops] of var 1..stops: next;
array[1..customers] of var 0..capacity: load;
array[1..stops] of var int: leg =
  [[distance[min(s, customers+1), min(t, customers+1)] | t in 1..stops][next[s]] | s in 1..stops];
constraint alldifferent(next);
constraint forall(c in 1..customers)(load[c] >= demand[c]);
constraint forall(c, d in 1..customers)(next[c] = d -> load[d] = load[c] + demand[d]);
solve :: int_search(leg ++ next ++ load, input_order, indomain_min) minimize sum(leg);
