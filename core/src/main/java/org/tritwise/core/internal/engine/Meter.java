package org.tritwise.core.internal.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.UnknownReason;

/** One thread's view of a budget during one check: polls it cheaply and counts the work done. */
public final class Meter implements LongConsumer {
  /** A unit of work is some nanoseconds, so the clock is read every few dozen microseconds. */
  private static final int WORK_BETWEEN_POLLS = 2048;

  private static final Counter[] COUNTERS = Counter.values();

  private Budget budget;
  private final AtomicBoolean overtaken;
  private final long[] counts = new long[COUNTERS.length];
  private long workUntilPoll;

  public Meter(Budget budget) {
    this(budget, new AtomicBoolean());
  }

  /** A meter that also stops, as if cancelled, once another thread sets the flag. */
  Meter(Budget budget, AtomicBoolean overtaken) {
    this.budget = budget;
    this.overtaken = overtaken;
  }

  /** Starts another check, for machinery that keeps its meter from one to the next. */
  public void renew(Budget next) {
    budget = next;
    workUntilPoll = 0;
    Arrays.fill(counts, 0);
  }

  /** {@link #tick(long)}, for code that knows no meters. */
  @Override
  public void accept(long work) {
    tick(work);
  }

  public Budget budget() {
    return budget;
  }

  /** Records one unit of work; throws {@link BudgetSpent} on cancellation or past the deadline. */
  public void tick() {
    tick(1);
  }

  /** Records that many units of work; see {@link #tick()}. */
  public void tick(long work) {
    workUntilPoll -= work;
    if (workUntilPoll < 0) {
      poll();
    }
  }

  private void poll() {
    workUntilPoll = WORK_BETWEEN_POLLS;
    Optional<UnknownReason> reason = budget.stopReason();
    if (reason.isPresent() || overtaken.get()) {
      throw new BudgetSpent(reason.orElse(UnknownReason.CANCELLED));
    }
  }

  /** Adds to a counter. Engines count in their own fields and call this when they stop. */
  public void add(Counter counter, long steps) {
    counts[slot(counter)] += steps;
  }

  public long count(Counter counter) {
    return counts[slot(counter)];
  }

  /** The steps of a kind that the budget still allows. */
  public long remaining(Counter counter) {
    return budget.limit(counter) - count(counter);
  }

  public Map<Counter, Long> counts() {
    Map<Counter, Long> all = new EnumMap<>(Counter.class);
    for (Counter counter : COUNTERS) {
      all.put(counter, count(counter));
    }
    return all;
  }

  @SuppressWarnings("EnumOrdinal") // an EnumMap would box every sum
  private static int slot(Counter counter) {
    return counter.ordinal();
  }
}
