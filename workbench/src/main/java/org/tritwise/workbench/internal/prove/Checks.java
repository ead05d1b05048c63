package org.tritwise.workbench.internal.prove;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;

/**
 * Runs checks that each have a limit on conflicts, inside one budget. Budgets do not nest, so a
 * thread passes the end of the outer one on.
 */
final class Checks implements AutoCloseable {
  private static final long POLL_NANOS = 10_000_000;

  private final Meter meter;
  private final Thread watcher = new Thread(this::watch, "tritwise-budget");
  private volatile Budget current = Budget.unlimited();

  Checks(Meter meter) {
    this.meter = meter;
    watcher.setDaemon(true);
    watcher.start();
  }

  static Solver solver() {
    return new Solver(SolverOptions.builder().engine(Engine.BIT_BLASTING).build());
  }

  /** A budget for one check. Once the outer one is spent, this unwinds instead. */
  Budget budget(long conflicts) {
    meter.tick(Integer.MAX_VALUE);
    current = Budget.builder().maxConflicts(conflicts).build();
    return current;
  }

  Result check(Solver solver, long conflicts) {
    return solver.check(List.of(), budget(conflicts));
  }

  private void watch() {
    while (!watcher.isInterrupted()) {
      LockSupport.parkNanos(POLL_NANOS);
      if (meter.budget().stopReason().isPresent()) {
        current.cancel();
      }
    }
  }

  @Override
  public void close() {
    watcher.interrupt();
  }
}
