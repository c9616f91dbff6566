// Written by esra idx from Sets(vint X, vint Y, vint Z, set s).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Sets extends IdxConstraint {
  public enum Propagator { Sets_1 }

  IdxVar X_;
  IdxVar Y_;
  IdxVar Z_;
  IdxSet s_;
  int ixChoice;

  public Sets(CPStore store, CPIntVar _X_, CPIntVar _Y_, CPIntVar _Z_, java.util.Set<java.lang.Integer> _s_) {
    this(store, _X_, _Y_, _Z_, _s_, Propagator.Sets_1);
  }

  public Sets(CPStore store, CPIntVar _X_, CPIntVar _Y_, CPIntVar _Z_, java.util.Set<java.lang.Integer> _s_, Propagator choice) {
    super(store, "Sets");
    X_ = ixTakeVar(_X_);
    Y_ = ixTakeVar(_Y_);
    Z_ = ixTakeVar(_Z_);
    s_ = ixTakeSet(_s_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVar(X_, true);
      ixWatchVar(Y_, true);
      ixWatchVar(Z_, false);
    }
  }

  boolean ixRun() {
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    if (!ixNarrow(X_, ixUnion(ixFold1(ixDom(X_)), s_))) return false;
    if (!ixNarrow(Y_, ixMinus(ixRange(ixInf(), ixSup()), ixWith(ixEmpty(), ixVal(X_))))) return false;
    if (!ixNarrow(Z_, ixUnion(ixSetDiv(ixDom(X_), ixDom(Y_)), ixSetNeg(ixSetMod(ixDom(X_), ixDom(Y_)))))) return false;
    return true;
  }

  IdxSet ixFold1(IdxSet ixWanted) {
    IdxSet ixResult = ixEmpty();
    IdxCursor ixAt2 = ixCandidates(ixRange(ixInf(), ixSup()), ixWanted);
    while (ixAt2.advance()) {
      long v_ = ixAt2.current();
      if ((ixMod(v_, 2) == 0)) ixWith(ixResult, v_);
    }
    return ixResult;
  }
}
