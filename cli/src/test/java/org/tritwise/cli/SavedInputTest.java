package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.bench.internal.results.ResultsReader;
import org.tritwise.bench.internal.results.Row;

/** Input as people save it, through every command that reads it. */
@EnabledOnOs(OS.LINUX)
class SavedInputTest {
  private static final byte[] NO_INPUT = {};
  private static final String SCRIPT =
      """
      ; café
      (set-info :status unsat)
      (declare-const x (_ BitVec 8))
      (assert (distinct (bvnot (bvnot x)) x))
      (check-sat)
      """;

  @TempDir Path folder;

  @Test
  void everyFormOfAScriptGivesTheSameResult() throws IOException {
    Map<String, byte[]> forms =
        Map.of(
            "with mark.smt2", ("\uFEFF" + SCRIPT).getBytes(UTF_8),
            "utf-16.smt2", SCRIPT.getBytes(UTF_16),
            "crlf.smt2", SCRIPT.replace("\n", "\r\n").getBytes(UTF_8),
            "latin-1.smt2", SCRIPT.getBytes(ISO_8859_1),
            "tabs.smt2", SCRIPT.replace(' ', '\t').getBytes(UTF_8),
            "no-final-newline.smt2", SCRIPT.strip().getBytes(UTF_8),
            "packed.smt2.gz", gzip(SCRIPT.getBytes(UTF_16LE)),
            "packed.smt2", gzip(SCRIPT.getBytes(UTF_8)),
            "unpacked.smt2.gz", SCRIPT.getBytes(UTF_8));
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      String file = Files.write(folder.resolve(form.getKey()), form.getValue()).toString();
      assertEquals("unsat\n", run(NO_INPUT, file), file);
      assertEquals("unsat\n", run(form.getValue()), file);
      assertTrue(run(NO_INPUT, "prove", file).startsWith("proved"), file);
      assertTrue(run(form.getValue(), "prove", "-").startsWith("proved"), file);
    }
    String plainOnly = "--solver=plain=sh -c 'head -n 1 \"$0\" | grep -q \"^;\" && echo unsat'";
    List<Row> rows = batch(folder.toString(), "--config=ours=", plainOnly);
    assertEquals(2 * forms.size(), rows.size());
    for (Row row : rows) {
      assertTrue(row.solved() && row.expected().equals(List.of("unsat")), row.toString());
    }
  }

  @Test
  void whatIsNoScriptGetsItsPositionAndCause() throws IOException {
    Map<String, String> causes =
        Map.of(
            "", ":1:1: the input holds no commands",
            "(set-info :source |cut", ":1:19: the input ends before the closing |",
            "c two\np cnf 2 0", ":1:1: this looks like DIMACS",
            "(benchmark b)", ":1:2: this looks like SMT-LIB 1",
            "BZh91AY", "cannot read the input: it is compressed with bzip2",
            "(\u00b5/\u00fd", "cannot read the input: it is compressed with zstd");
    Path file = folder.resolve("bad.smt2");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Files.writeString(file, cause.getKey(), ISO_8859_1);
      for (String message :
          List.of(
              run(NO_INPUT, file.toString()),
              run(NO_INPUT, "prove", file.toString()),
              batch(file.toString()).get(0).detail())) {
        assertTrue(message.contains(cause.getValue()), message);
      }
    }
  }

  @Test
  void listsAreReadAsTheyWereSaved() throws IOException {
    Path list = folder.resolve("list.txt");
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      Files.writeString(
          list, "\uFEFFgröße 1 \r\n\r\n# note\r\n\"a, \"\"b\"\"\"\r\n--cold", charset);
      assertEquals(
          List.of("größe 1", "a, \"b\"", "--cold", "@c"),
          ArgumentFiles.expand(List.of("@" + list, "@@c")));
    }
    assertEquals(
        "tritwise: absent: no such file or directory\n", run(NO_INPUT, "batch", "@absent"));
    assertTrue(run(NO_INPUT, "batch", "@" + folder).contains("is a directory"));
  }

  private List<Row> batch(String... arguments) throws IOException {
    Path results = folder.resolve("results.csv");
    Files.deleteIfExists(results);
    List<String> command = new ArrayList<>(List.of("batch", "--warm-up=0", "--out=" + results));
    command.addAll(List.of(arguments));
    run(NO_INPUT, command.toArray(String[]::new));
    List<Row> rows = new ArrayList<>();
    ResultsReader.read(results, rows::add);
    return rows;
  }

  private static String run(byte[] input, String... arguments) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(text, true, UTF_8);
    Main.run(List.of(arguments), new ByteArrayInputStream(input), out, out);
    return text.toString(UTF_8);
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(plain);
    }
    return packed.toByteArray();
  }
}
