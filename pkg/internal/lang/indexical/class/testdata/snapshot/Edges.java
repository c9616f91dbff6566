// Written by esra idx from Edges(vint X, vint Y, int[] a).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Edges extends IdxConstraint {
  public enum Propagator { Edges_1 }

  IdxVar X_;
  IdxVar Y_;
  long[] a_;
  int ixChoice;

  public Edges(CPStore store, CPIntVar _X_, CPIntVar _Y_, int[] _a_) {
    this(store, _X_, _Y_, _a_, Propagator.Edges_1);
  }

  public Edges(CPStore store, CPIntVar _X_, CPIntVar _Y_, int[] _a_, Propagator choice) {
    super(store, "Edges");
    X_ = ixTakeVar(_X_);
    Y_ = ixTakeVar(_Y_);
    a_ = ixTakeInts(_a_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVar(X_, false);
      ixWatchVar(Y_, true);
    }
  }

  boolean ixRun() {
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    if (!ixNarrow(Y_, ixWith(ixEmpty(), ixIntAt(a_, ixVal(X_))))) return false;
    if (ixHolds((ixDiv(6, ixVal(X_)) == 3))) {
      if (true) return false;
    }
    if (ixHolds(((ixMin(X_) < ixMax(X_)) || (ixVal(X_) != -3)))) {
      if (!ixNarrow(X_, ixRange(ixAdd(ixInf(), ixMax(Y_)), ixAdd(ixSup(), ixNeg(ixMin(Y_)))))) return false;
    }
    if (ixHolds((ixMul(ixMul(ixMul(ixVal(Y_), 2000000000), 2000000000), 2000000000) < 0))) {
      if (!ixNarrow(X_, ixRange(ixFold1(), ixAdd(ixCard(ixDom(Y_)), 2)))) return false;
    }
    return true;
  }

  long ixFold1() {
    long ixResult = ixSup();
    IdxCursor ixAt2 = ixMembers(ixIntIndices(a_));
    while (ixAt2.advance()) {
      long i_ = ixAt2.current();
      ixResult = ixLeast(ixResult, ixIntAt(a_, i_));
    }
    return ixResult;
  }
}
