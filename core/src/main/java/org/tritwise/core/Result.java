package org.tritwise.core;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The immutable outcome of one check. */
public final class Result {
  private final @Nullable Model model;
  private final @Nullable Stage stage;
  private final @Nullable UnknownReason reason;
  private final Map<Counter, Long> counts;

  private Result(
      @Nullable Model model,
      @Nullable Stage stage,
      @Nullable UnknownReason reason,
      Map<Counter, Long> counts) {
    this.model = model;
    this.stage = stage;
    this.reason = reason;
    this.counts = Map.copyOf(counts);
  }

  /** The result of a stage that found a model. */
  public static Result sat(Model model, Stage stage, Map<Counter, Long> counts) {
    return new Result(model, stage, null, counts);
  }

  /** The result of a stage that proved there is no model. */
  public static Result unsat(Stage stage, Map<Counter, Long> counts) {
    return new Result(null, stage, null, counts);
  }

  /** The result of a check that stopped early. */
  public static Result unknown(UnknownReason reason, Map<Counter, Long> counts) {
    return new Result(null, null, reason, counts);
  }

  /** What the check found. */
  public Answer answer() {
    if (reason != null) {
      return Answer.UNKNOWN;
    }
    return model != null ? Answer.SAT : Answer.UNSAT;
  }

  /** Whether there is a model. */
  public boolean isSat() {
    return model != null;
  }

  /**
   * Values that make every assertion true.
   *
   * @throws IllegalStateException unless the answer is sat
   */
  public Model model() {
    if (model == null) {
      throw new IllegalStateException("there is no model: the answer is " + this);
    }
    return model;
  }

  /** Why the answer is unknown; empty for sat and unsat. */
  public Optional<UnknownReason> reason() {
    return Optional.ofNullable(reason);
  }

  /** The stage that gave the answer; empty for unknown. */
  public Optional<Stage> decidedBy() {
    return Optional.ofNullable(stage);
  }

  /** How much work of one kind the check did. */
  public long count(Counter counter) {
    return counts.getOrDefault(counter, 0L);
  }

  @Override
  public String toString() {
    return reason == null ? answer().toString() : "unknown (" + reason + ")";
  }
}
