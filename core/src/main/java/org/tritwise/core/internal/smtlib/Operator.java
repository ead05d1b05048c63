package org.tritwise.core.internal.smtlib;

import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** What can stand at the head of an application. */
interface Operator {
  /** The application; throws {@link IllegalArgumentException} with a message for users. */
  Term apply(Terms terms, int[] indices, Term[] operands);

  /** Whether it is written as {@code (_ name index …)}. */
  default boolean isIndexed() {
    return false;
  }
}
