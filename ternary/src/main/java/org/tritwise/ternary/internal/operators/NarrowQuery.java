package org.tritwise.ternary.internal.operators;

import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;

/** A query in which every value has at most 64 bits. */
public final class NarrowQuery extends Query {
  public final NarrowCandidates x;

  /** The other operand; for if-then-else, the first of the two others. */
  public long s;

  /** The second of the two other operands of if-then-else. */
  public long u;

  public long t;

  public NarrowQuery(Choices choices) {
    super(choices);
    x = new NarrowCandidates(choices);
  }
}
