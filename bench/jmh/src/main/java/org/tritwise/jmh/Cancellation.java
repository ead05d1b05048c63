package org.tritwise.jmh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;

/**
 * Runs each script, cancels it from another thread, and reports how long it went on. Arguments: the
 * runs for each file, the latest moment to cancel in milliseconds, and the files.
 */
public final class Cancellation {
  private record Lag(String file, double afterMillis, double millis) {}

  private Cancellation() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    List<Lag> lags = new ArrayList<>();
    for (int i = 2; i < arguments.length; i++) {
      byte[] script = Files.readAllBytes(Path.of(arguments[i]));
      for (int run = Integer.parseInt(arguments[0]); run > 0; run--) {
        // Uniform in its logarithm, so that the short early phases are hit too.
        double after = Math.pow(Double.parseDouble(arguments[1]), random.nextDouble());
        double lag = lagOf(script, Math.round(after));
        if (lag >= 0) {
          lags.add(new Lag(arguments[i], after, lag));
        }
      }
    }
    lags.sort(Comparator.comparingDouble(Lag::millis));
    System.out.println(lags.size() + " runs were cancelled");
    for (int percent : new int[] {50, 99, 100}) {
      Lag lag = lags.get((lags.size() - 1) * percent / 100);
      System.out.printf(
          Locale.ROOT,
          "p%d: %.2f ms, after %.0f ms of %s%n",
          percent,
          lag.millis(),
          lag.afterMillis(),
          lag.file());
    }
  }

  /** In milliseconds; negative if the script ended first. */
  private static double lagOf(byte[] script, long afterMillis) throws InterruptedException {
    Budget budget = Budget.unlimited();
    SolverOptions options = SolverOptions.builder().build();
    Thread solver =
        new Thread(
            () -> SmtLib.run(new ByteArrayInputStream(script), options, budget, reply -> {}));
    solver.start();
    solver.join(afterMillis);
    if (!solver.isAlive()) {
      return -1;
    }
    long start = System.nanoTime();
    budget.cancel();
    solver.join();
    return (System.nanoTime() - start) / 1e6;
  }
}
