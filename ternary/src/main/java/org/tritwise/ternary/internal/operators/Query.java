package org.tritwise.ternary.internal.operators;

import org.tritwise.ternary.internal.candidates.Choices;

/**
 * A reusable description of one equation: an operator applied to the unknown x and the known s
 * should give t. The caller fills in the fields and resets x before each question.
 */
public abstract class Query {
  public final Choices choices;

  /** The position of x among the operands. */
  public int position;

  /** The width of t. */
  public int resultWidth;

  /** The lowest bit that an extract takes. */
  public int low;

  Query(Choices choices) {
    this.choices = choices;
  }
}
