package org.tritwise.cli;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;

/** The budget of a run, whose time starts now, and a supply of budgets for its checks. */
final class TimeLimits implements Supplier<Budget> {
  final Budget whole;

  private final long startNanos = System.nanoTime();
  private final @Nullable Duration total;
  private final @Nullable Duration perCheck;

  TimeLimits(SolveArguments arguments) {
    total = shorter(arguments.solver.timeout().orElse(null), arguments.clientLimit);
    perCheck = arguments.checkLimit;
    whole = total == null ? Budget.unlimited() : Budget.ofTimeout(total);
  }

  boolean exist() {
    return total != null || perCheck != null;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  @Override
  public Budget get() {
    return perCheck == null ? whole : Budget.builder().within(whole).timeout(perCheck).build();
  }

  private static @Nullable Duration shorter(@Nullable Duration a, @Nullable Duration b) {
    return a == null || (b != null && b.compareTo(a) < 0) ? b : a;
  }
}
