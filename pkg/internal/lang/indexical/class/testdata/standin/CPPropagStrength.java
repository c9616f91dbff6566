package oscar.cp.core;

public enum CPPropagStrength { Weak }
