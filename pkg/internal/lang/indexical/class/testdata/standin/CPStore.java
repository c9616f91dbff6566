package oscar.cp.core;

public class CPStore {
  public final java.util.Set<Constraint> woken = new java.util.HashSet<>();
}
