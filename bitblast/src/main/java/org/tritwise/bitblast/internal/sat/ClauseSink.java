package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.IntList;

/** Takes a CNF. Variables count from 0; a literal is twice its variable, plus one if negated. */
public interface ClauseSink {
  /** Adds that many variables and returns the first. */
  int addVariables(int count);

  /** Adds a clause, which may repeat variables. The list is not kept, but may be changed. */
  void addClause(IntList literals);
}
