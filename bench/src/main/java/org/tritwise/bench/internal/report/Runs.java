package org.tritwise.bench.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.bench.internal.results.ResultsReader;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.results.RunId;
import org.tritwise.bench.internal.results.Settings;

/** One contestant's rows, all made with the same settings, each run once. */
final class Runs {
  private record Entry(String solver, Settings settings) {}

  private record FileAndSeed(String file, long seed) {
    static FileAndSeed of(RunId id) {
      return new FileAndSeed(id.file(), id.seed());
    }
  }

  final String name;
  final Settings settings;
  private final Map<FileAndSeed, Row> rows = new LinkedHashMap<>();

  private Runs(String name, Settings settings) {
    this.name = name;
    this.settings = settings;
  }

  /**
   * Reads results files. A name that returns with other settings is another contestant, and is
   * numbered. Every row goes to {@code all}, also one whose run is known already.
   */
  static List<Runs> read(List<Path> files, ResultsReader.Sink all) throws IOException {
    Map<Entry, Runs> contestants = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Path file : files) {
      ResultsReader.read(
          file,
          row -> {
            Runs runs =
                contestants.computeIfAbsent(
                    new Entry(row.id().solver(), row.settings()),
                    entry -> {
                      int use = uses.merge(entry.solver(), 1, Integer::sum);
                      return new Runs(entry.solver() + (use > 1 ? " #" + use : ""), row.settings());
                    });
            Row named = row.renamed(runs.name);
            runs.rows.putIfAbsent(FileAndSeed.of(row.id()), named);
            all.accept(named);
          });
    }
    return new ArrayList<>(contestants.values());
  }

  List<Row> rows() {
    return List.copyOf(rows.values());
  }

  /** Whether this contestant solved the same file with the same seed. */
  boolean solved(RunId other) {
    Row row = rows.get(FileAndSeed.of(other));
    return row != null && row.solved();
  }

  long seeds() {
    return rows.keySet().stream().mapToLong(FileAndSeed::seed).distinct().count();
  }

  long solvedRuns() {
    return rows.values().stream().filter(Row::solved).count();
  }

  /** Each file's rows, one for each seed. */
  Map<String, List<Row>> byFile() {
    Map<String, List<Row>> files = new LinkedHashMap<>();
    rows.forEach((key, row) -> files.computeIfAbsent(key.file(), f -> new ArrayList<>()).add(row));
    return files;
  }
}
