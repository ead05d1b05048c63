package org.tritwise.workbench.internal.synth;

import java.util.Arrays;
import org.tritwise.core.Op;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;

/** A relation between two terms, with a bit for each point. Atoms with the same bits are equal. */
final class Atom {
  final long[] truth;
  final int size;
  private final Op relation;
  private final Candidate left;
  private final Candidate right;

  Atom(Op relation, Candidate left, Candidate right, int size, long[] truth) {
    this.relation = relation;
    this.left = left;
    this.right = right;
    this.size = size;
    this.truth = truth;
  }

  /** The atom, or its negation. */
  Expr expr(boolean positive, Exprs exprs) {
    Op opposite = relation == Op.EQ ? Op.DISTINCT : relation == Op.ULT ? Op.UGE : Op.SGE;
    return exprs.apply(positive ? relation : opposite, left.expr(exprs), right.expr(exprs));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom atom && Arrays.equals(truth, atom.truth);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(truth);
  }
}
