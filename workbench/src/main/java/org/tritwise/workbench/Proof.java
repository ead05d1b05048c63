package org.tritwise.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tritwise.core.BitVector;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.prove.Outcome;

/** The result of an attempt to prove a {@link Claim}. */
public final class Proof {
  /** What is known about the claim. */
  public enum Status {
    /** It holds at every width. */
    PROVED,
    /** It has a counterexample. */
    REFUTED,
    /** Neither was found. */
    UNKNOWN;

    /** The word that {@code tritwise prove} prints. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Outcome outcome;
  private final List<String> readings;

  Proof(Outcome outcome, List<String> readings) {
    this.outcome = outcome;
    this.readings = readings;
  }

  /** What is known about the claim. */
  public Status status() {
    return outcome.isProved()
        ? Status.PROVED
        : outcome.isRefuted() ? Status.REFUTED : Status.UNKNOWN;
  }

  /**
   * The value of each parameter in the counterexample. A claim of one width calls it {@code k}.
   *
   * @throws IllegalStateException unless the claim is refuted
   */
  public Map<String, Integer> widths() {
    return Collections.unmodifiableMap(refutation().widths());
  }

  /**
   * The value of each free variable, by name. True and false are the one-bit values 1 and 0.
   *
   * @throws IllegalStateException unless the claim is refuted
   */
  public Map<String, BitVector> counterexample() {
    return Collections.unmodifiableMap(refutation().values());
  }

  /**
   * The widths that the solver found no counterexample at, in order. With several parameters, a
   * width stands for all the choices in which it is the greatest.
   */
  public List<Integer> checkedWidths() {
    return List.copyOf(outcome.checkedWidths());
  }

  /** The status and its grounds, on one line. */
  public String summary() {
    if (outcome.isProved()) {
      return "proved for every width from " + outcome.leastWidth() + " on, by " + outcome.method();
    }
    if (!outcome.isRefuted()) {
      return "unknown after checking " + ranges(checkedWidths());
    }
    return widths().size() == 1
        ? "refuted at width " + widths().values().iterator().next()
        : widths().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", ", "refuted at widths ", ""));
  }

  /** The summary, any counterexample in SMT-LIB syntax, and how the constants were read. */
  @Override
  public String toString() {
    return summary()
        + "\n"
        + (outcome.isRefuted() ? refutation().definitions() : "")
        + Generalisation.list(readings);
  }

  private Outcome.Counterexample refutation() {
    Outcome.Counterexample counterexample = outcome.counterexample();
    if (counterexample == null) {
      throw new IllegalStateException("there is no counterexample: the claim is " + status());
    }
    return counterexample;
  }

  private static String ranges(List<Integer> widths) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < widths.size(); i++) {
      if (i + 1 == widths.size() || widths.get(i + 1) != widths.get(i) + 1) {
        parts.add(
            first == i ? widths.get(i).toString() : widths.get(first) + " to " + widths.get(i));
        first = i + 1;
      }
    }
    return widths.isEmpty()
        ? "no width"
        : (widths.size() == 1 ? "width " : "widths ") + String.join(", ", parts);
  }
}
