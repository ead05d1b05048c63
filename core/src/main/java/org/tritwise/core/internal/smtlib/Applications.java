package org.tritwise.core.internal.smtlib;

import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** The operators that scripts know, for translators from other solvers' terms. */
public final class Applications {
  private Applications() {}

  /** Throws {@link IllegalArgumentException} if the name is unknown or the operands do not fit. */
  public static Term of(Terms terms, String name, int[] indices, Term[] operands) {
    Operator operator = BuiltIn.named(name);
    if (operator == null) {
      throw new IllegalArgumentException("unknown operator " + name);
    }
    return operator.apply(terms, indices, operands);
  }
}
