// Written by esra idx from Less(vint X, int class).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Less_2 extends IdxConstraint {
  public enum Propagator { Less_2_new, Less_2_1 }

  IdxVar X_;
  long class_;
  int ixChoice;

  public Less_2(CPStore store, CPIntVar _X_, int _class_) {
    this(store, _X_, _class_, Propagator.Less_2_1);
  }

  public Less_2(CPStore store, CPIntVar _X_, int _class_, Propagator choice) {
    super(store, "Less_2");
    X_ = ixTakeVar(_X_);
    class_ = ixTakeInt(_class_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVar(X_, false);
    }
    if (ixChoice == 1) {
      ixWatchVar(X_, false);
    }
  }

  boolean ixRun() {
    if (ixChoice == 0) return ixPropagator0();
    if (ixChoice == 1) return ixPropagator1();
    return true;
  }

  boolean ixPropagator0() {
    if (ixHolds((ixVal(X_) >= class_))) {
      if (true) return false;
    }
    return true;
  }

  boolean ixPropagator1() {
    if (!ixNarrow(X_, ixRange(ixInf(), ixAdd(class_, -1)))) return false;
    return true;
  }
}
