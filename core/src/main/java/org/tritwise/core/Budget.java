package org.tritwise.core;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Limits on a check: a deadline, step counts and cancellation. A check that runs out answers
 * unknown. Checks that share a budget share its deadline and cancellation; each has the full step
 * counts. Any thread may call any method.
 */
public final class Budget {
  private static final long NONE = Long.MAX_VALUE;

  private final long startNanos = System.nanoTime();
  private final long timeoutNanos;
  private final Map<Counter, Long> limits;
  private final @Nullable Budget outer;
  private volatile boolean cancelled;

  private Budget(Builder builder) {
    timeoutNanos = builder.timeoutNanos;
    limits = Map.copyOf(builder.limits);
    outer = builder.outer;
  }

  /** A budget that ends only when it is cancelled. */
  public static Budget unlimited() {
    return builder().build();
  }

  /** A budget that ends after the given time, counted from now. */
  public static Budget ofTimeout(Duration timeout) {
    return builder().timeout(timeout).build();
  }

  /** A builder that starts with no limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Ends every check that uses this budget, now or later. */
  public void cancel() {
    cancelled = true;
  }

  /** The most steps of a kind that a check may take, or {@code Long.MAX_VALUE}. */
  public long limit(Counter counter) {
    return limits.getOrDefault(counter, NONE);
  }

  /** Why the calling thread must stop: cancellation, its own interruption, or the deadline. */
  public Optional<UnknownReason> stopReason() {
    if (cancelled || Thread.currentThread().isInterrupted()) {
      return Optional.of(UnknownReason.CANCELLED);
    }
    if (timeoutNanos != NONE && System.nanoTime() - startNanos >= timeoutNanos) {
      return Optional.of(UnknownReason.TIMEOUT);
    }
    return outer == null ? Optional.empty() : outer.stopReason();
  }

  /**
   * Collects limits. Step counts, unlike a timeout, stop a check at the same point in every run.
   */
  public static final class Builder {
    private final Map<Counter, Long> limits = new EnumMap<>(Counter.class);
    private long timeoutNanos = NONE;
    private @Nullable Budget outer;

    private Builder() {}

    /** Sets the deadline to this long after {@link #build()}. */
    public Builder timeout(Duration timeout) {
      if (timeout.isNegative()) {
        throw new IllegalArgumentException("a timeout must not be negative, but is " + timeout);
      }
      timeoutNanos = timeout.compareTo(Duration.ofNanos(NONE)) < 0 ? timeout.toNanos() : NONE;
      return this;
    }

    /** Also ends the budget at another's deadline or cancellation. Step limits are not shared. */
    public Builder within(Budget outer) {
      this.outer = outer;
      return this;
    }

    /** Limits the moves of the local search. */
    public Builder maxMoves(long moves) {
      return limit(Counter.MOVES, moves);
    }

    /** Limits the propagations of the local search; the move in progress is finished. */
    public Builder maxPropagations(long propagations) {
      return limit(Counter.PROPAGATIONS, propagations);
    }

    /** Limits the updates of the local search; the move in progress is finished. */
    public Builder maxUpdates(long updates) {
      return limit(Counter.UPDATES, updates);
    }

    /** Limits the conflicts of the SAT solver. */
    public Builder maxConflicts(long conflicts) {
      return limit(Counter.SAT_CONFLICTS, conflicts);
    }

    /** A new budget, whose time starts now. */
    public Budget build() {
      return new Budget(this);
    }

    private Builder limit(Counter counter, long steps) {
      if (steps < 0) {
        throw new IllegalArgumentException("a step limit must not be negative, but is " + steps);
      }
      limits.put(counter, steps);
      return this;
    }
  }
}
