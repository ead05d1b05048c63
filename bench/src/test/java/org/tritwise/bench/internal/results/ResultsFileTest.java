package org.tritwise.bench.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ResultsFileTest {
  private Path file;
  private String sample;
  private List<Row> rows;

  @BeforeEach
  void writeSample(@TempDir Path directory) throws IOException {
    sample = Rows.version1();
    file = Files.writeString(directory.resolve("results.csv"), sample);
    rows = Rows.read(file);
  }

  @Test
  void readsVersion1() {
    assertEquals(7, rows.size());
    assertEquals(
        new Row(
            new RunId("suite/bmc/steps, 2.smt2", "base", 1),
            List.of("sat", "unsat"),
            List.of("unknown", "unsat"),
            Outcome.SOLVED,
            2_500_000,
            "bit-blasting",
            new Work(9000, 10_000, 11_000, 2_250_000),
            "",
            new Settings(Rows.LIMITS, "tritwise --ls-config=base", "crc-1a2b3c4d")),
        rows.get(2));
  }

  /** This file, like the sample, must never be regenerated. */
  @Test
  void readsAndWritesEveryOutcomeOfVersion1() throws IOException {
    Path saved = Path.of("src/test/resources/outcomes-version-1.csv");
    List<Row> all = Rows.read(saved);
    assertEquals(
        List.of(
            Outcome.SOLVED,
            Outcome.UNKNOWN,
            Outcome.TIMEOUT,
            Outcome.MEMOUT,
            Outcome.ERROR,
            Outcome.CRASH),
        all.stream().map(Row::outcome).toList());
    assertEquals("=a.smt2", all.get(0).id().file());
    Files.delete(file);
    addAll(all);
    assertEquals(Files.readString(saved), Files.readString(file));
  }

  @Test
  void resumesAfterAKillAtAnyByte() throws IOException {
    byte[] whole = sample.getBytes(UTF_8);
    for (int length = sample.indexOf('\n'); length <= whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      addAll(rows);
      assertArrayEquals(whole, Files.readAllBytes(file), "cut at " + length);
    }
  }

  @Test
  void readsWhatSpreadsheetsSave() throws IOException {
    for (byte[] saved :
        List.of(
            ("\uFEFF" + sample.replace("\n", "\r\n").strip()).getBytes(UTF_8),
            ("Results\n\n" + sample + ",,,,\n").getBytes(UTF_8),
            sample.replace("\n", ",\"a note\non two lines\"\r").getBytes(UTF_8),
            sample.replace("0.001234", "1.234E-03").getBytes(UTF_16),
            sample.replaceAll(",(?! )", "\t").getBytes(UTF_16LE),
            sample
                .lines()
                .map(l -> l.replaceAll("(.*),(.*)", "$2,$1\n"))
                .collect(Collectors.joining())
                .getBytes(UTF_8),
            withSemicolons().getBytes(UTF_8))) {
      assertEquals(rows, Rows.read(Files.write(file, saved)));
    }
  }

  @Test
  void appendsInTheLayoutOfTheFile() throws IOException {
    Files.writeString(file, withSemicolons().strip());
    Row added = Rows.answered("a;b.smt2", "z3", 2, "sat", "sat");
    addAll(List.of(rows.get(0), added));
    assertEquals(List.of(rows.get(6), added), Rows.read(file).subList(6, 8));
  }

  @Test
  void namesWhatCannotBeRead() throws IOException {
    assertUnreadable(sample.getBytes(ISO_8859_1), ":2: the text is not UTF-8");
    assertUnreadable(
        sample.replace(",4000,", ",4.000,").getBytes(UTF_8),
        ":2: column propagations holds \"4.000\"");
    assertUnreadable(sample.replace("results-1", "results-2").getBytes(UTF_8), "a later release");
    assertUnreadable(sample.replace("seed,", "").getBytes(UTF_8), "lacks the columns [seed]");
    assertUnreadable(
        sample.replace("2.smt2\",prop", "2.smt2,prop").getBytes(UTF_8), ":7: a quotation mark");
  }

  @Test
  void aRowOfTotalsIsNotDroppedAsCutOff() throws IOException {
    String edited = sample + "Total,,,,,,18.1" + ",".repeat(13);
    Files.writeString(file, edited);
    assertFails(":9: this line has no format cell", () -> addAll(rows));
    assertEquals(edited, Files.readString(file));
  }

  @Test
  void namesStayText() throws IOException {
    Files.delete(file);
    List<Row> named =
        List.of("=1+1", "+x", "-x", "@x", "'=x", " =x", "\t=x", "a\"b,\nc").stream()
            .map(name -> Rows.answered(name + ".smt2", "z3", name.length(), "sat", "sat"))
            .distinct()
            .toList();
    addAll(named);
    assertEquals(named, Rows.read(file));
    assertEquals(named.size() + 1, Files.readAllLines(file).size());
    assertFalse(
        Files.readAllLines(file).stream().anyMatch(line -> line.matches("\"?\\s*[=+@-].*")));
  }

  @Test
  void refusesOtherSettings() throws IOException {
    try (ResultsFile results = ResultsFile.open(file)) {
      results.admit("newcomer", Rows.SETTINGS);
      Limits longer = new Limits(20_000_000, 4096, 2, "warm after 1 s");
      assertFails("timeout 20 s", () -> results.admit("other", new Settings(longer, "z3", "")));
      Settings rebuilt = new Settings(Rows.LIMITS, "tritwise --ls-config=base", "crc-0");
      assertFails("build crc-0", () -> results.admit("base", rebuilt));
    }
  }

  @Test
  void leavesAnUnrelatedFileAlone() throws IOException {
    Files.writeString(file, "file,size\nnotes.txt,3");
    assertFails("not a results file", () -> addAll(rows));
    assertEquals("file,size\nnotes.txt,3", Files.readString(file));
  }

  private String withSemicolons() {
    return sample.replaceAll(",(?! )", ";").replaceAll("(\\d)\\.(\\d)", "$1,$2");
  }

  private void addAll(List<Row> added) throws IOException {
    try (ResultsFile results = ResultsFile.open(file)) {
      for (Row row : added) {
        results.add(row);
      }
    }
  }

  private void assertUnreadable(byte[] content, String cause) throws IOException {
    Files.write(file, content);
    assertFails(cause, () -> Rows.read(file));
  }

  private static void assertFails(String cause, Executable action) {
    String message = assertThrows(IOException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
