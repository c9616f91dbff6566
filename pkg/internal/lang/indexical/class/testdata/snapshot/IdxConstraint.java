// Written by esra idx: what the constraints in this folder need.
package indexicals;

import oscar.cp.core.CPOutcome;
import oscar.cp.core.CPPropagStrength;
import oscar.cp.core.CPStore;
import oscar.cp.core.Constraint;
import oscar.cp.core.variables.CPIntVar;

public abstract class IdxConstraint extends Constraint {
  private boolean ixBlocked;
  private boolean ixChanged;
  private boolean ixHasFresh;
  private final java.util.Map<java.lang.String, IdxVar> ixFreshByKey = new java.util.HashMap<>();

  IdxConstraint(CPStore store, java.lang.String name) { super(store, name); }

  abstract void ixWatch();
  abstract boolean ixRun();

  public CPOutcome setup(CPPropagStrength strength) {
    ixWatch();
    return propagate();
  }

  public CPOutcome propagate() { return ixFixpoint() ? CPOutcome.Suspend : CPOutcome.Failure; }

  void ixWatchVar(IdxVar x, boolean holes) {
    if (holes) x.real().callPropagateWhenDomainChanges(this);
    else x.real().callPropagateWhenBoundsChange(this);
  }

  IdxSet ixTakeSet(java.util.Set<java.lang.Integer> values) {
    IdxSet r = ixEmpty();
    for (int v : new java.util.TreeSet<>(values)) ixWith(r, v);
    return r;
  }

  java.lang.String ixKey(java.lang.String key, long index) { return key + " " + index; }
  IdxVar ixFresh(java.lang.String key, boolean zeroOne) { return ixFreshByKey.computeIfAbsent(key, k -> ixNewFresh(zeroOne)); }
  void ixForgetFresh() { ixFreshByKey.clear(); }
  void ixAbort(java.lang.String why) { throw new java.lang.IllegalStateException(this + ": " + why); }

  // Integers. Arithmetic stops at inf and sup, and of two infinities in a sum the first wins.
  long ixSup() { return 9223372036854775807L; }
  long ixInf() { return -ixSup(); }
  boolean ixInfinite(long a) { return a == ixSup() || a == ixInf(); }
  long ixNeg(long a) { return -a; }
  long ixLeast(long a, long b) { if (a < b) return a; return b; }
  long ixMost(long a, long b) { if (a > b) return a; return b; }
  long ixAbs(long a) { return ixMost(a, -a); }
  long ixB2i(boolean b) { if (b) return 1; return 0; }

  long ixAdd(long a, long b) {
    if (ixInfinite(a)) return a;
    if (ixInfinite(b)) return b;
    if (b > 0 && a > ixSup() - b) return ixSup();
    if (b < 0 && a < ixInf() - b) return ixInf();
    return a + b;
  }

  long ixMul(long a, long b) {
    if (a == 0 || b == 0) return 0;
    if (ixAbs(a) <= ixSup() / ixAbs(b)) return a * b;
    if ((a < 0) == (b < 0)) return ixSup();
    return ixInf();
  }

  long ixDiv(long a, long b) {
    if (b == 0) { ixBlocked = true; return 0; }
    if (ixInfinite(a)) return ixMul(a, b);
    return a / b;
  }

  long ixMod(long a, long b) {
    if (b == 0) { ixBlocked = true; return 0; }
    if (ixInfinite(a)) return a;
    return a % b;
  }

  // These read both operands, since either can make the instruction wait.
  boolean ixAnd(boolean a, boolean b) { return a && b; }
  boolean ixOr(boolean a, boolean b) { return a || b; }
  boolean ixImplies(boolean a, boolean b) { return !a || b; }

  // Sets. Only ixWith and ixAbsorb change an operand, their first.
  IdxSet ixEmpty() { return new IdxSet(); }
  IdxSet ixRange(long lo, long hi) { return ixEmpty().put(lo, hi); }
  IdxSet ixSingle(long a) { return ixRange(a, a); }
  IdxSet ixUniverse() { return ixRange(ixInf(), ixSup()); }
  IdxSet ixWith(IdxSet s, long a) { return s.put(a, a); }
  IdxSet ixUnion(IdxSet s, IdxSet t) { return ixAbsorb(ixAbsorb(ixEmpty(), s), t); }
  long ixSetMin(IdxSet s) { if (s.parts() == 0) return ixSup(); return s.low(0); }
  long ixSetMax(IdxSet s) { if (s.parts() == 0) return ixInf(); return s.high(s.parts() - 1); }
  boolean ixMember(long a, IdxSet s) { return ixInter(ixSingle(a), s).parts() > 0; }
  boolean ixSubset(IdxSet s, IdxSet t) { return ixMinus(s, t).parts() == 0; }
  boolean ixSame(IdxSet s, IdxSet t) { return ixSubset(s, t) && ixSubset(t, s); }

  IdxSet ixAbsorb(IdxSet s, IdxSet t) {
    for (int k = 0; k < t.parts(); k++) s.put(t.low(k), t.high(k));
    return s;
  }

  long ixCard(IdxSet s) {
    long n = 0;
    for (int k = 0; k < s.parts(); k++) {
      if (ixInfinite(s.low(k)) || ixInfinite(s.high(k))) return ixSup();
      n = ixAdd(n, ixAdd(ixAdd(s.high(k), -s.low(k)), 1));
    }
    return n;
  }

  IdxSet ixInter(IdxSet s, IdxSet t) {
    IdxSet r = ixEmpty();
    int j = 0;
    int k = 0;
    while (j < s.parts() && k < t.parts()) {
      r.put(ixMost(s.low(j), t.low(k)), ixLeast(s.high(j), t.high(k)));
      if (s.high(j) < t.high(k)) j++; else k++;
    }
    return r;
  }

  IdxSet ixMinus(IdxSet s, IdxSet t) {
    IdxSet gaps = ixEmpty();
    long lo = ixInf();
    for (int k = 0; k < t.parts(); k++) {
      if (t.low(k) > lo) gaps.put(lo, t.low(k) - 1);
      if (t.high(k) == ixSup()) return ixInter(s, gaps);
      lo = t.high(k) + 1;
    }
    return ixInter(s, gaps.put(lo, ixSup()));
  }

  IdxSet ixSetNeg(IdxSet s) {
    IdxSet r = ixEmpty();
    for (int k = s.parts() - 1; k >= 0; k--) r.put(-s.high(k), -s.low(k));
    return r;
  }

  IdxSet ixSetAdd(IdxSet s, IdxSet t) {
    IdxSet r = ixEmpty();
    for (int j = 0; j < s.parts(); j++)
      for (int k = 0; k < t.parts(); k++) r.put(ixAdd(s.low(j), t.low(k)), ixAdd(s.high(j), t.high(k)));
    return r;
  }

  IdxSet ixSetMul(IdxSet s, IdxSet t) { return ixPointwise(0, s, t); }
  IdxSet ixSetDiv(IdxSet s, IdxSet t) { return ixPointwise(1, s, ixMinus(t, ixSingle(0))); }
  IdxSet ixSetMod(IdxSet s, IdxSet t) { return ixPointwise(2, s, ixMinus(t, ixSingle(0))); }

  long ixApply(int op, long a, long b) {
    if (op == 0) return ixMul(a, b);
    if (op == 1) return ixDiv(a, b);
    return ixMod(a, b);
  }

  // Exact on finite sets, and bounded interval by interval on the others.
  IdxSet ixPointwise(int op, IdxSet s, IdxSet t) {
    IdxSet r = ixEmpty();
    if (ixBlocked || s.parts() == 0 || t.parts() == 0) return r;
    if (ixMul(ixCard(s), ixCard(t)) == ixSup()) {
      for (int j = 0; j < s.parts(); j++)
        for (int k = 0; k < t.parts(); k++) ixAbsorb(r, ixHull(op, s.low(j), s.high(j), t.low(k), t.high(k)));
      return r;
    }
    IdxCursor a = new IdxCursor(s);
    while (a.advance()) {
      IdxCursor b = new IdxCursor(t);
      while (b.advance()) ixWith(r, ixApply(op, a.current(), b.current()));
    }
    return r;
  }

  IdxSet ixHull(int op, long a, long b, long c, long d) {
    if (op == 2) {
      long most = ixAdd(ixMost(ixAbs(c), ixAbs(d)), -1);
      return ixRange(ixMost(-most, ixLeast(a, 0)), ixLeast(most, ixMost(b, 0)));
    }
    IdxSet corners = ixWith(ixSingle(ixApply(op, a, c)), ixApply(op, a, d));
    ixWith(ixWith(corners, ixApply(op, b, c)), ixApply(op, b, d));
    return ixRange(ixSetMin(corners), ixSetMax(corners));
  }

  // A loop over an infinite set waits if a fresh variable may yet make it finite.
  IdxCursor ixMembers(IdxSet s) {
    if (!ixBlocked && ixCard(s) == ixSup()) {
      if (!ixHasFresh) ixAbort("a propagator loops over an infinite set");
      ixBlocked = true;
    }
    if (ixBlocked) return new IdxCursor(ixEmpty());
    return new IdxCursor(s);
  }

  // A filter goes through all of a small set, since any member's test can make the instruction wait.
  IdxCursor ixCandidates(IdxSet s, IdxSet wanted) {
    if (ixCard(s) > 4096) return ixMembers(ixInter(s, wanted));
    return ixMembers(s);
  }

  // Arrays.
  IdxSet ixIntIndices(long[] a) { return ixRange(0, a.length - 1); }

  long ixIntAt(long[] a, long k) {
    if (k >= 0 && k < a.length) return a[(int) k];
    ixBlocked = true;
    return 0;
  }

  long[] ixTakeInts(int[] a) {
    int n = a.length;
    long[] r = new long[n];
    for (int k = 0; k < n; k++) r[k] = ixTakeInt(a[k]);
    return r;
  }

  IdxSet ixBoolIndices(boolean[] a) { return ixRange(0, a.length - 1); }

  boolean ixBoolAt(boolean[] a, long k) {
    if (k >= 0 && k < a.length) return a[(int) k];
    ixBlocked = true;
    return false;
  }

  boolean[] ixTakeBools(boolean[] a) {
    int n = a.length;
    boolean[] r = new boolean[n];
    for (int k = 0; k < n; k++) r[k] = ixTakeBool(a[k]);
    return r;
  }

  IdxSet ixSetIndices(IdxSet[] a) { return ixRange(0, a.length - 1); }

  IdxSet ixSetAt(IdxSet[] a, long k) {
    if (k >= 0 && k < a.length) return a[(int) k];
    ixBlocked = true;
    return ixEmpty();
  }

  IdxSet[] ixTakeSets(java.util.Set<java.lang.Integer>[] a) {
    int n = a.length;
    IdxSet[] r = new IdxSet[n];
    for (int k = 0; k < n; k++) r[k] = ixTakeSet(a[k]);
    return r;
  }

  IdxSet ixVarIndices(IdxVar[] a) { return ixRange(0, a.length - 1); }

  IdxVar ixVarAt(IdxVar[] a, long k) {
    if (k >= 0 && k < a.length) return a[(int) k];
    ixBlocked = true;
    return new IdxVar(null, ixSingle(0));
  }

  IdxVar[] ixTakeVars(CPIntVar[] a) {
    int n = a.length;
    IdxVar[] r = new IdxVar[n];
    for (int k = 0; k < n; k++) r[k] = ixTakeVar(a[k]);
    return r;
  }

  long ixTakeInt(int a) { return a; }
  boolean ixTakeBool(boolean b) { return b; }
  IdxVar ixTakeVar(CPIntVar x) { return new IdxVar(x, null); }

  // Variables.
  long ixMin(IdxVar x) { if (x.own() != null) return ixSetMin(x.own()); return x.real().getMin(); }
  long ixMax(IdxVar x) { if (x.own() != null) return ixSetMax(x.own()); return x.real().getMax(); }
  boolean ixZeroOne(IdxVar x) { return ixNarrow(x, ixRange(0, 1)); }

  long ixVal(IdxVar x) {
    if (ixMin(x) != ixMax(x)) ixBlocked = true;
    return ixMin(x);
  }

  IdxSet ixDom(IdxVar x) {
    if (x.own() != null) return x.own();
    IdxSet hull = ixRange(ixMin(x), ixMax(x));
    if (ixCard(hull) == x.real().getSize()) return hull;
    IdxSet r = ixEmpty();
    for (long v = ixMin(x); v <= ixMax(x); v++)
      if (x.real().hasValue((int) v)) ixWith(r, v);
    return r;
  }

  boolean ixZeroOnes(IdxVar[] a) {
    for (int k = 0; k < a.length; k++)
      if (!ixZeroOne(a[k])) return false;
    return true;
  }

  void ixWatchVars(IdxVar[] a, boolean holes) {
    for (int k = 0; k < a.length; k++) ixWatchVar(a[k], holes);
  }

  // Instructions. Each does nothing if a term that it read has set ixBlocked, and clears it for the next.
  boolean ixHolds(boolean condition) {
    boolean ready = !ixBlocked;
    ixBlocked = false;
    return ready && condition;
  }

  IdxCursor ixPasses(IdxSet s) {
    IdxCursor c = ixMembers(s);
    ixBlocked = false;
    return c;
  }

  IdxVar ixNewFresh(boolean zeroOne) {
    ixHasFresh = true;
    if (zeroOne) return new IdxVar(null, ixRange(0, 1));
    return new IdxVar(null, ixUniverse());
  }

  // Returns false if no value is left.
  boolean ixNarrow(IdxVar x, IdxSet allowed) {
    if (!ixHolds(true)) return true;
    IdxSet s = ixInter(allowed, ixRange(ixMin(x), ixMax(x)));
    if (x.own() != null) s = ixInter(s, x.own());
    long lo = ixSetMin(s);
    long hi = ixSetMax(s);
    if (lo == ixSup() || hi == ixInf()) return false;
    if (x.own() != null) {
      if (!ixSubset(x.own(), s)) ixChanged = true;
      x.shrink(s);
      return true;
    }
    int before = x.real().getSize();
    if (x.real().updateMin((int) lo) == CPOutcome.Failure) return false;
    if (x.real().updateMax((int) hi) == CPOutcome.Failure) return false;
    for (int k = 1; k < s.parts(); k++)
      for (long v = s.high(k - 1) + 1; v < s.low(k); v++)
        if (x.real().removeValue((int) v) == CPOutcome.Failure) return false;
    if (x.real().getSize() != before) ixChanged = true;
    return true;
  }

  // Fresh variables start anew each time, so nothing here has to be restored on backtracking.
  boolean ixFixpoint() {
    ixForgetFresh();
    ixHasFresh = false;
    ixBlocked = false;
    ixChanged = true;
    while (ixChanged) {
      ixChanged = false;
      if (!ixRun()) return false;
    }
    return true;
  }

// Ascending intervals with gaps between them.
class IdxSet {
  long[] lows;
  long[] highs;
  int used;

  IdxSet() { used = 0; lows = new long[2]; highs = new long[2]; }
  int parts() { return used; }
  long low(int k) { return lows[k]; }
  long high(int k) { return highs[k]; }

  // Adds lo..hi, in constant time if no interval lies above it.
  IdxSet put(long lo, long hi) {
    if (lo > hi) return this;
    int above = used;
    while (above > 0 && lows[above - 1] > hi && lows[above - 1] - 1 > hi) above--;
    int place = above;
    while (place > 0 && (highs[place - 1] >= lo || highs[place - 1] + 1 >= lo)) place--;
    if (place == above) {
      if (used == lows.length) grow();
      for (int k = used; k > place; k--) { lows[k] = lows[k - 1]; highs[k] = highs[k - 1]; }
      used++;
      lows[place] = lo;
      highs[place] = hi;
      return this;
    }
    if (lo < lows[place]) lows[place] = lo;
    highs[place] = highs[above - 1];
    if (hi > highs[place]) highs[place] = hi;
    int gone = above - place - 1;
    for (int k = above; k < used; k++) { lows[k - gone] = lows[k]; highs[k - gone] = highs[k]; }
    used = used - gone;
    return this;
  }

  void grow() {
    long[] moreLows = new long[2 * used];
    long[] moreHighs = new long[2 * used];
    for (int k = 0; k < used; k++) { moreLows[k] = lows[k]; moreHighs[k] = highs[k]; }
    lows = moreLows;
    highs = moreHighs;
  }
}

// Goes up through a finite set.
class IdxCursor {
  IdxSet members;
  int part;
  long here;

  IdxCursor(IdxSet s) { members = s; part = -1; here = 0; }
  long current() { return here; }

  boolean advance() {
    if (part >= 0 && here < members.high(part)) { here++; return true; }
    if (part + 1 == members.parts()) return false;
    part++;
    here = members.low(part);
    return true;
  }
}

// A variable of the solver, or else a fresh one, which has a domain of its own.
class IdxVar {
  CPIntVar variable;
  IdxSet domain;

  IdxVar(CPIntVar x, IdxSet s) { variable = x; domain = s; }
  CPIntVar real() { return variable; }
  IdxSet own() { return domain; }
  void shrink(IdxSet s) { domain = s; }
}
}
