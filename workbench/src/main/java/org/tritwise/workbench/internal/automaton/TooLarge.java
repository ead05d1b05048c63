package org.tritwise.workbench.internal.automaton;

/** Unwinds the construction of an automaton that has outgrown its limits. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge() {
    super(null, null, false, false);
  }
}
