package org.tritwise.workbench.internal.study;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tritwise.core.Budget;

/** Problems that each get the same time. {@code remarks} are printed above the totals. */
public record Study(List<Problem> problems, List<String> remarks) {
  /** The status is what the totals count. */
  public record Finding(String status, String detail) {}

  public record Problem(String name, Function<Budget, Finding> attempt) {}

  private record Timed(Finding finding, double seconds) {}

  /** Gives a line for each problem, in order, and then the totals. */
  public void run(Duration timeout, int jobs, Consumer<String> lines) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Timed>> results = new ArrayList<>();
      problems.forEach(
          problem ->
              results.add(CompletableFuture.supplyAsync(() -> attempt(problem, timeout), pool)));
      int column = problems.stream().mapToInt(problem -> problem.name.length()).max().orElse(1);
      Map<String, Integer> totals = new TreeMap<>();
      for (int i = 0; i < results.size(); i++) {
        Timed result = results.get(i).join();
        Finding finding = result.finding;
        totals.merge(finding.status, 1, Integer::sum);
        String name = problems.get(i).name;
        String padded = name + " ".repeat(column - name.length());
        lines.accept(
            String.format(
                    Locale.ROOT,
                    "%s %6.2f s  %s %s",
                    padded,
                    result.seconds,
                    finding.status,
                    finding.detail)
                .strip());
      }
      remarks.forEach(lines);
      totals.forEach(
          (status, count) -> lines.accept(status + ": " + count + " of " + problems.size()));
    } catch (CompletionException e) {
      throw e.getCause() instanceof UncheckedIOException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Timed attempt(Problem problem, Duration timeout) {
    long start = System.nanoTime();
    Finding finding = problem.attempt.apply(Budget.ofTimeout(timeout));
    return new Timed(finding, (System.nanoTime() - start) / 1e9);
  }
}
