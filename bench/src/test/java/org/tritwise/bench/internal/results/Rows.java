package org.tritwise.bench.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Rows and files for tests. */
public final class Rows {
  public static final Limits LIMITS = new Limits(10_000_000, 4096, 2, "warm after 1 s");
  public static final Settings SETTINGS = new Settings(LIMITS, "z3", "");

  private Rows() {}

  /** A run that answered in time. Answers and statuses are separated by spaces. */
  public static Row answered(
      String file, String solver, long seed, String answers, String expected) {
    return new Row(
        new RunId(file, solver, seed),
        List.of(answers.split(" ")),
        List.of(expected.split(" ")),
        Outcome.SOLVED,
        1500,
        "",
        null,
        "",
        SETTINGS);
  }

  /** A file as the first release wrote it. It must never be regenerated. */
  public static String version1() throws IOException {
    try (InputStream text = Rows.class.getResourceAsStream("/results-version-1.csv")) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  public static List<Row> read(Path file) throws IOException {
    List<Row> rows = new ArrayList<>();
    ResultsReader.read(file, rows::add);
    return rows;
  }
}
