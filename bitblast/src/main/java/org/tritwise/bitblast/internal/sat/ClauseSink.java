package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/** Takes a CNF. Variables count from 0; a literal is twice its variable, plus one if negated. */
public interface ClauseSink {
  /** Does the slow work that clauses and that many more variables need first, under the budget. */
  default void prepare(int variables, Meter meter) {}

  /** Adds that many variables and returns the first. */
  int addVariables(int count);

  /** Adds a clause, which may repeat variables. The list is not kept, but may be changed. */
  void addClause(IntList literals);
}
