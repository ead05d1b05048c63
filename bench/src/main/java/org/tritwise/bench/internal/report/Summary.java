package org.tritwise.bench.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.Row;

/** Each contestant's score, and the answers that cannot all be right. It keeps no rows. */
public final class Summary {
  private final Map<String, Score> scores = new LinkedHashMap<>();
  private final Contradictions contradictions = new Contradictions();

  public void add(Row row) {
    score(row);
    check(row);
  }

  void score(Row row) {
    scores.computeIfAbsent(row.id().solver(), name -> new Score()).add(row);
  }

  void check(Row row) {
    contradictions.add(row);
  }

  public List<String> contradictions() {
    return contradictions.found();
  }

  public String text() {
    StringBuilder text = new StringBuilder(table().text());
    contradictions().forEach(line -> text.append("CONTRADICTION ").append(line).append('\n'));
    return text.toString();
  }

  Table table() {
    Table table =
        new Table(
            "Summary",
            "An unsolved run counts as the timeout in p50, p99 and max, and as twice that in PAR-2.",
            List.of(
                "solver", "runs", "solved", "sat", "unsat", "wrong", "failed", "PAR-2", "p50",
                "p99", "max"));
    scores.forEach((name, score) -> table.add(score.cells(name)));
    return table;
  }

  private static final class Score {
    private final Histogram latencies = new Histogram(3);
    private long sat;
    private long unsat;
    private long wrong;
    private long failed;
    private long maxMicros;
    private double penalisedMicros;

    void add(Row row) {
      long micros = row.solved() ? row.micros() : row.timeoutMicros();
      latencies.recordValue(micros);
      maxMicros = Math.max(maxMicros, micros);
      penalisedMicros += (row.solved() ? 1.0 : 2.0) * (double) micros;
      if (row.solved() && row.lastAnswer().equals(Row.SAT)) {
        sat++;
      } else if (row.solved()) {
        unsat++;
      } else if (row.firstWrongCheck() >= 0) {
        wrong++;
      } else if (List.of(Outcome.MEMOUT, Outcome.ERROR, Outcome.CRASH).contains(row.outcome())) {
        failed++;
      }
    }

    List<String> cells(String name) {
      return List.of(
          name,
          Figures.count(latencies.getTotalCount()),
          Figures.count(sat + unsat),
          Figures.count(sat),
          Figures.count(unsat),
          Figures.count(wrong),
          Figures.count(failed),
          Figures.time(penalisedMicros / (double) latencies.getTotalCount()),
          percentile(50),
          percentile(99),
          Figures.time((double) maxMicros));
    }

    private String percentile(double percent) {
      return Figures.time((double) Math.min(maxMicros, latencies.getValueAtPercentile(percent)));
    }
  }
}
