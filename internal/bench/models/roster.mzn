include "global_cardinality.mzn";
int: staff; int: days; int: minWork; int: maxWork; int: maxNights;
int: night = 3; int: off = 4;
array[1..days, 1..night] of int: cover;
array[1..staff, 1..days] of int: leave;
array[1..staff, 1..days] of var 1..off: shift;
constraint forall(d in 1..days)(global_cardinality(shift[..,d], [s | s in 1..night], cover[d,..]));
constraint forall(p in 1..staff)(
  forall(d in 1..days where leave[p,d] = 1)(shift[p,d] = off) /\
  sum(d in 1..days)(shift[p,d] != off) in minWork..maxWork /\
  sum(d in 1..days)(shift[p,d] = night) <= maxNights /\
  forall(d in 1..days-1)(shift[p,d] != off -> shift[p,d] <= shift[p,d+1]) /\
  forall(d in 2..days-1)(shift[p,d] = off -> shift[p,d-1] = off \/ shift[p,d+1] = off) /\
  forall(d in 2..days-1)(shift[p,d] != off -> shift[p,d-1] != off \/ shift[p,d+1] != off) /\
  forall(d in 1..days-5)(exists(e in d..d+5)(shift[p,e] = off)) /\
  forall(d in 1..days-3)(exists(e in d..d+3)(shift[p,e] != night)));
solve :: int_search([shift[p,d] | d in 1..days, p in 1..staff], dom_w_deg, indomain_min) satisfy;
