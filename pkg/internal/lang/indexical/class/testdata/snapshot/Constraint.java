// Written by esra idx from Constraint(vint[] X, vint N, set[] int_, bool[] this).
package indexicals;

import oscar.cp.core.CPStore;
import oscar.cp.core.variables.CPIntVar;

public final class Constraint extends IdxConstraint {
  public enum Propagator { Constraint_1 }

  IdxVar[] X_;
  IdxVar N_;
  IdxSet[] int__;
  boolean[] this_;
  int ixChoice;

  public Constraint(CPStore store, CPIntVar[] _X_, CPIntVar _N_, java.util.Set<java.lang.Integer>[] _int__, boolean[] _this_) {
    this(store, _X_, _N_, _int__, _this_, Propagator.Constraint_1);
  }

  public Constraint(CPStore store, CPIntVar[] _X_, CPIntVar _N_, java.util.Set<java.lang.Integer>[] _int__, boolean[] _this_, Propagator choice) {
    super(store, "Constraint");
    X_ = ixTakeVars(_X_);
    N_ = ixTakeVar(_N_);
    int__ = ixTakeSets(_int__);
    this_ = ixTakeBools(_this_);
    ixChoice = choice.ordinal();
  }

  void ixWatch() {
    if (ixChoice == 0) {
      ixWatchVars(X_, true);
      ixWatchVar(N_, false);
    }
  }

  boolean ixRun() {
    if (ixChoice == 0) return ixPropagator0();
    return true;
  }

  boolean ixPropagator0() {
    if (!ixNarrow(N_, ixFold1())) return false;
    return true;
  }

  IdxSet ixFold2() {
    IdxSet ixResult = ixEmpty();
    IdxCursor ixAt3 = ixCandidates(ixVarIndices(X_), ixUniverse());
    while (ixAt3.advance()) {
      long k_ = ixAt3.current();
      if (ixBoolAt(this_, k_)) ixWith(ixResult, k_);
    }
    return ixResult;
  }

  IdxSet ixFold1() {
    IdxSet ixResult = ixSingle(0);
    IdxCursor ixAt4 = ixMembers(ixFold2());
    while (ixAt4.advance()) {
      long i_ = ixAt4.current();
      ixResult = ixSetAdd(ixResult, ixWith(ixWith(ixEmpty(), ixB2i(ixSubset(ixDom(ixVarAt(X_, i_)), ixSetAt(int__, i_)))), ixB2i((!ixSame(ixInter(ixDom(ixVarAt(X_, i_)), ixSetAt(int__, i_)), ixEmpty())))));
    }
    return ixResult;
  }
}
