// Written by esra idx from Above(vint X :: Bool, vint Y).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Above extends IdxConstraint {
  public enum Propagator { Above_1 }

  IdxVar X_;
  IdxVar Y_;
  int ixChoice;

  public Above(CPStore store, CPIntVar _X_, CPIntVar _Y_) {
    this(store, _X_, _Y_, Propagator.Above_1);
  }

  public Above(CPStore store, CPIntVar _X_, CPIntVar _Y_, Propagator choice) {
    super(store, "Above");
    X_ = ixTakeVar(_X_);
    Y_ = ixTakeVar(_Y_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVar(X_, false);
      ixWatchVar(Y_, false);
    }
  }

  boolean ixRun() {
    if (!ixZeroOne(X_)) return false;
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    if (!ixNarrow(Y_, ixRange(ixAdd(ixMin(X_), 1), ixSup()))) return false;
    return true;
  }
}
