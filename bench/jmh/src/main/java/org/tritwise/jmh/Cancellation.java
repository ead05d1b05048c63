package org.tritwise.jmh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;

/**
 * How late a cancellation would take effect at the worst moment of each script: the longest stretch
 * between two polls of the budget, or from the last to the end of the run. Arguments: the
 * milliseconds after which to cancel, and the files.
 */
public final class Cancellation {
  private record Stretch(String file, double millis) {}

  private Cancellation() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      WatchedRun run = new WatchedRun(Files.readAllBytes(Path.of(arguments[i])));
      run.start();
      run.join(Long.parseLong(arguments[0]));
      run.budget.cancel();
      run.join();
      stretches.add(new Stretch(arguments[i], run.longestNanos / 1e6));
    }
    stretches.sort(Comparator.comparingDouble(Stretch::millis).reversed());
    System.out.println("The longest of " + stretches.size() + " files, and the median:");
    stretches.stream().limit(10).forEach(Cancellation::print);
    print(stretches.get(stretches.size() / 2));
  }

  private static void print(Stretch stretch) {
    System.out.printf(Locale.ROOT, "%8.2f ms  %s%n", stretch.millis(), stretch.file());
  }

  /** Sees every poll, since each asks whether its thread is interrupted. */
  private static final class WatchedRun extends Thread {
    private final Budget budget = Budget.unlimited();
    private final byte[] script;
    private long lastPollNanos;
    private long longestNanos;

    WatchedRun(byte[] script) {
      this.script = script;
    }

    @Override
    public void run() {
      lastPollNanos = System.nanoTime();
      SmtLib.run(
          new ByteArrayInputStream(script), SolverOptions.builder().build(), budget, reply -> {});
      endStretch();
    }

    @Override
    public boolean isInterrupted() {
      endStretch();
      return super.isInterrupted();
    }

    private void endStretch() {
      long now = System.nanoTime();
      longestNanos = Math.max(longestNanos, now - lastPollNanos);
      lastPollNanos = now;
    }
  }
}
