// Written by esra idx from Less(vint X, vint Y).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Less extends IdxConstraint {
  public enum Propagator { Less_generated }

  IdxVar X_;
  IdxVar Y_;
  int ixChoice;

  public Less(CPStore store, CPIntVar _X_, CPIntVar _Y_) {
    this(store, _X_, _Y_, Propagator.Less_generated);
  }

  public Less(CPStore store, CPIntVar _X_, CPIntVar _Y_, Propagator choice) {
    super(store, "Less");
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
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    if (!ixNarrow(X_, ixRange(ixInf(), ixAdd(ixMax(Y_), -1)))) return false;
    if (!ixNarrow(Y_, ixRange(ixAdd(ixMin(X_), 1), ixSup()))) return false;
    return true;
  }
}
