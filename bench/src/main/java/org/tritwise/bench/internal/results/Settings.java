package org.tritwise.bench.internal.results;

/**
 * All that must be equal for two rows of a contestant to be comparable.
 *
 * @param build a fingerprint of our own code; empty for other solvers
 */
public record Settings(Limits limits, String definition, String build) {
  public Settings {
    definition = Cells.printable(definition);
  }

  /** The definition and the build. */
  public String program() {
    return build.isEmpty() ? definition : definition + " (build " + build + ")";
  }

  @Override
  public String toString() {
    return program() + ", " + limits;
  }
}
