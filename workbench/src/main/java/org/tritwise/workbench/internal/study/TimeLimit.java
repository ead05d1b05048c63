package org.tritwise.workbench.internal.study;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tritwise.core.Budget;

/** Holds work to a budget when it takes none itself or may block, as reading a pipe does. */
public final class TimeLimit {
  private static final long POLL_MILLIS = 10;

  private TimeLimit() {}

  /** The result, or empty if time or memory runs out. Work that is overdue is interrupted. */
  public static <T> Optional<T> within(Budget budget, Callable<T> work) throws IOException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "tritwise-workbench");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        try {
          return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
          if (budget.stopReason().isPresent()) {
            return Optional.empty();
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        return Optional.empty();
      }
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
