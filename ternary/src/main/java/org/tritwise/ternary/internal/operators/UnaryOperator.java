package org.tritwise.ternary.internal.operators;

/** An operator with no s, whose consistent values are therefore its inverse values. */
abstract class UnaryOperator extends Operator {
  @Override
  public final boolean keepConsistent(NarrowQuery q) {
    return keepInverses(q);
  }

  @Override
  public final boolean keepConsistent(WideQuery q) {
    return keepInverses(q);
  }
}
