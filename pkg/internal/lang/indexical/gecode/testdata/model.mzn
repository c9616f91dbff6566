include "generated.mzn";
array[1..4] of var 0..3: x;
array[1..2] of var bool: b;
var 0..3: y;
var -1..0: z;
% 96 ways, then 3, then 1 for y and 1 for z.
constraint Tall(x, 2, 2);
constraint Some(b, true, [true, false]);
constraint Flags([2], y) /\ Flags([true], y) :: domain;
constraint Sets(y, z, -2, {1}, [{}, 4..5]);
constraint EOF(z, y, 1, true, 0);
solve satisfy;
