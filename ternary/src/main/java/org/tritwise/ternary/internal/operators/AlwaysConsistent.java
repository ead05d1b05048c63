package org.tritwise.ternary.internal.operators;

/** An operator for which some s gives any t, whatever x is. */
abstract class AlwaysConsistent extends Operator {
  @Override
  public final boolean keepConsistent(NarrowQuery q) {
    return true;
  }

  @Override
  public final boolean keepConsistent(WideQuery q) {
    return true;
  }
}
