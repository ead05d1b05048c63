package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * ite(x, s, u) = t, ite(s, x, u) = t and ite(s, u, x) = t.
 *
 * <p>Inverse: a condition selects a branch that is t; a selected branch is t; and a branch that is
 * not selected is anything, if u = t. Consistent: anything, but a branch is nearly always made t,
 * the only value by which it can contribute.
 */
final class IfThenElse extends Operator {
  private static final int ARBITRARY_BRANCH_ODDS = 16;

  @Override
  public boolean keepInverses(NarrowQuery q) {
    if (q.position == 0) {
      return (q.s == q.t || q.u == q.t) && q.x.between(q.u == q.t ? 0 : 1, q.s == q.t ? 1 : 0);
    }
    return isSelected(q, q.s) ? q.x.equalTo(q.t) : q.u == q.t;
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    boolean lastFits = Words.equal(q.u, q.t, q.resultWidth);
    if (q.position == 0) {
      return q.x.between(lastFits ? 0 : 1, Words.equal(q.s, q.t, q.resultWidth) ? 1 : 0);
    }
    return isSelected(q, q.s[0]) ? q.x.equalTo(q.t) : lastFits;
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    if (aimsAtTarget(q)) {
      q.x.equalTo(q.t);
    }
    return true;
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    if (aimsAtTarget(q)) {
      q.x.equalTo(q.t);
    }
    return true;
  }

  private static boolean isSelected(Query q, long condition) {
    return (condition != 0) == (q.position == 1);
  }

  private static boolean aimsAtTarget(Query q) {
    return q.position != 0 && !q.choices.oneIn(ARBITRARY_BRANCH_ODDS);
  }
}
