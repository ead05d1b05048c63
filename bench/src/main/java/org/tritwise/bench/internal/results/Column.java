package org.tritwise.bench.internal.results;

import java.util.Locale;

/** The columns of a results file, in the order in which they are written. */
enum Column {
  FILE,
  SOLVER,
  SEED,
  ANSWER,
  EXPECTED,
  OUTCOME,
  SECONDS,
  ENGINE,
  MOVES,
  PROPAGATIONS,
  UPDATES,
  SEARCH_SECONDS,
  DETAIL,
  TIMEOUT,
  MEMORY_MB,
  JOBS,
  START,
  DEFINITION,
  BUILD,
  /** Comes last, so that a row which was cut off never looks whole. */
  FORMAT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
