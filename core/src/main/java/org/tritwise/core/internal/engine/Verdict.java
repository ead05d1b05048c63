package org.tritwise.core.internal.engine;

import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.node.Assignment;

/** What an engine says about a simplified formula, before any model is mapped back and checked. */
public sealed interface Verdict {
  /** The values of the formula's variables make every root true. */
  record Satisfied(Assignment assignment, Stage stage) implements Verdict {}

  /** No values make every root true. */
  record Refuted(Stage stage) implements Verdict {}

  /** The engine stopped without knowing. */
  record Undecided(UnknownReason reason) implements Verdict {}
}
