package org.tritwise.quantifiers.internal.search;

import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;

/** An incremental solver for formulas without quantifiers. */
public interface GroundSolver {
  void add(Term formula);

  Result check(Budget budget);
}
