// Written by esra idx from String(vint[] X, vint Y).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class String extends IdxConstraint {
  public enum Propagator { String_1 }

  IdxVar[] X_;
  IdxVar Y_;
  int ixChoice;

  public String(CPStore store, CPIntVar[] _X_, CPIntVar _Y_) {
    this(store, _X_, _Y_, Propagator.String_1);
  }

  public String(CPStore store, CPIntVar[] _X_, CPIntVar _Y_, Propagator choice) {
    super(store, "String");
    X_ = ixTakeVars(_X_);
    Y_ = ixTakeVar(_Y_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVars(X_, true);
      ixWatchVar(Y_, false);
    }
  }

  boolean ixRun() {
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    IdxCursor ixAt1 = ixPasses(ixVarIndices(X_));
    while (ixAt1.advance()) {
      long i_ = ixAt1.current();
      IdxVar W_ = ixFresh(ixKey("2", i_), false);
      if (!ixNarrow(W_, ixSetMul(ixDom(ixVarAt(X_, i_)), ixDom(ixVarAt(X_, i_))))) return false;
      if (!ixNarrow(Y_, ixRange(ixMin(W_), ixSup()))) return false;
    }
    return true;
  }
}
