package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tritwise.bench.internal.results.Limits;
import org.tritwise.bench.internal.results.Micros;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.bench.internal.results.RunId;
import org.tritwise.bench.internal.results.Settings;

/**
 * What a batch runs: every contestant on every file with the seeds 1 to {@code seeds}.
 *
 * @param cold whether each run starts a new worker, and is timed with its start
 * @param warmUpMicros how long a new worker solves files unrecorded, unless cold
 */
public record Plan(
    Benchmarks benchmarks,
    List<Contestant> contestants,
    int seeds,
    Shard shard,
    long timeoutMicros,
    int memoryMegabytes,
    int jobs,
    boolean cold,
    long warmUpMicros) {
  /** Takes tasks one at a time. */
  interface TaskVisitor {
    void visit(Task task) throws IOException;
  }

  public Plan {
    Set<String> names = new HashSet<>();
    for (Contestant contestant : contestants) {
      if (!names.add(contestant.name())) {
        throw new IllegalArgumentException("two contestants are named " + contestant.name());
      }
    }
  }

  Settings settings(Contestant contestant) {
    String start = cold ? "cold" : "warm after " + Micros.asSeconds(warmUpMicros) + " s";
    Limits limits = new Limits(timeoutMicros, memoryMegabytes, jobs, start);
    return new Settings(limits, contestant.definition(), contestant.build());
  }

  /** Fails if there is nothing to run, or if the results were made with other settings. */
  void check(ResultsFile results) throws IOException {
    for (Contestant contestant : contestants) {
      results.admit(contestant.name(), settings(contestant));
    }
    boolean[] found = {false};
    benchmarks.forEach((file, name) -> found[0] = true);
    if (!found[0]) {
      throw new IOException("found no .smt2 or .smt2.gz file");
    }
  }

  /**
   * Visits the runs that the results lack. One contestant finishes before the next begins, so a
   * worker stays warm and no idle JVM compiles or collects beside a measurement.
   */
  void forEachMissing(ResultsFile results, TaskVisitor visitor) throws IOException {
    for (Contestant contestant : contestants) {
      for (int round = 1; round <= seeds; round++) {
        long seed = round;
        benchmarks.forEach(
            (file, name) -> {
              RunId id = new RunId(name, contestant.name(), seed);
              if (shard.contains(id) && !results.contains(id)) {
                visitor.visit(new Task(contestant, file, id));
              }
            });
      }
    }
  }
}
