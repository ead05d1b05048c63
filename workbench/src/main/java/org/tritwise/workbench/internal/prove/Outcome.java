package org.tritwise.workbench.internal.prove;

import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;

/**
 * The end of an attempt: a method that proved the claim, a counterexample, or neither. A width
 * counts as checked if no choice of parameters with that maximum has a counterexample.
 */
public record Outcome(
    int leastWidth,
    @Nullable String method,
    @Nullable Counterexample counterexample,
    SortedSet<Integer> checkedWidths) {
  /** Values for the parameters and for the free variables. */
  public record Counterexample(
      Map<String, Integer> widths, Map<String, BitVector> values, String definitions) {}

  public boolean isProved() {
    return method != null;
  }

  public boolean isRefuted() {
    return counterexample != null;
  }
}
