package org.tritwise.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.results.Rows;
import org.tritwise.bench.internal.results.RunId;
import org.tritwise.bench.internal.results.Work;

@EnabledOnOs(OS.LINUX)
class RunnerTest {
  private static final long AMPLE = 60_000_000;
  private static final long SHORT = 200_000;

  @TempDir Path directory;

  @Test
  void aFailingWorkerCostsOneRow() throws Exception {
    List<String> acts = List.of("", "crash", "", "hang", "", "hog", "", "late", "");
    for (int i = 0; i < acts.size(); i++) {
      script(i + ".smt2", "; " + acts.get(i));
    }
    List<Row> rows = run(ActingWorker.contestant("actor"), 1, SHORT, false);
    assertEquals(
        "[solved, crash, solved, timeout, solved, memout, solved, timeout, solved]",
        rows.stream().map(Row::outcome).toList().toString());
    assertEquals(List.of("sat"), rows.get(7).answers());
    assertEquals(rows.get(6).engine(), rows.get(8).engine());
    assertEquals(List.of(), ProcessHandle.current().descendants().toList());
  }

  @Test
  void aWarmWorkerStaysAndAColdOneDoesNot() throws Exception {
    script("a.smt2", "");
    List<Row> warm = run(ActingWorker.contestant("actor"), 2, AMPLE, false);
    assertEquals(1, warm.stream().map(Row::engine).distinct().count());
    assertEquals(new Work(2, 2, 3, 4), warm.get(1).work());
    Files.delete(directory.resolve("results.csv"));
    List<Row> cold = run(ActingWorker.contestant("actor"), 2, AMPLE, true);
    assertEquals(2, cold.stream().map(Row::engine).distinct().count());
  }

  @Test
  void aCommandGetsOddNamesAndCompressedFilesAsPlainFiles() throws Exception {
    script("-a b'\"$(echo x);{seed}\n.smt2", ";unsat");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(directory.resolve("z.smt2.gz")))) {
      out.write(";sat\n(check-sat)".getBytes(UTF_8));
    }
    Files.writeString(directory.resolve("zz.smt2.gz"), "damaged");
    List<Row> rows = run(command("sed -n '1s/;//p'"), 1, AMPLE, false);
    assertEquals("[[unsat], [sat], []]", rows.stream().map(Row::answers).toList().toString());
    assertEquals(Outcome.ERROR, rows.get(2).outcome());
  }

  @Test
  void resumingRunsOnlyWhatIsMissing() throws Exception {
    script("a.smt2", "");
    Contestant logging = command("sh -c 'echo {seed} >> \"$0.log\"; echo sat'");
    run(logging, 2, AMPLE, false);
    assertEquals(3, run(logging, 3, AMPLE, false).size());
    assertEquals("1\n2\n3\n", Files.readString(directory.resolve("a.smt2.log")));
  }

  @Test
  void aCommandLeavesNoOrphans() throws Exception {
    script("a.smt2", "");
    Contestant forking =
        command("sh -c '(timeout 600 sleep 600 >/dev/null 2>&1 & echo $! > \"$0.pid\"); echo sat'");
    assertEquals(Outcome.SOLVED, run(forking, 1, AMPLE, false).get(0).outcome());
    long orphan = Long.parseLong(Files.readString(directory.resolve("a.smt2.pid")).strip());
    assertFalse(ProcessHandle.of(orphan).flatMap(process -> process.info().command()).isPresent());
  }

  @Test
  void aCommandLeavesNoTemporaryFiles() throws Exception {
    script("a.smt2", "");
    run(
        command("sh -c 'touch \"$1/x\" && echo \"$1\" > \"$0.tmp\"' {file} {tmp}"),
        1,
        AMPLE,
        false);
    assertFalse(Files.exists(Path.of(Files.readString(directory.resolve("a.smt2.tmp")).strip())));
  }

  @Test
  void aCommandIsHeldToTheMemoryLimit() throws Exception {
    script("a.smt2", "");
    Contestant hog = command("sh -c '(head -c 100000000 /dev/zero; sleep 600) | tail'");
    assertEquals(Outcome.MEMOUT, run(hog, 1, AMPLE, false).get(0).outcome());
  }

  @Test
  void aMissingProgramStopsTheBatch() throws Exception {
    script("a.smt2", "");
    IOException e =
        assertThrows(IOException.class, () -> run(command("no-such-solver"), 1, AMPLE, false));
    assertEquals("cannot run outside: found no program no-such-solver", e.getMessage());
  }

  @Test
  void shardsPartitionOverlappingInputs() throws Exception {
    Path inner = Files.createDirectory(directory.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("loop"), directory);
    for (int i = 0; i < 30; i++) {
      script("inner/" + i + ".smt2", "");
    }
    Benchmarks files = new Benchmarks(List.of(directory, inner.resolve("./3.smt2"), directory));
    List<RunId> all = new ArrayList<>();
    try (ResultsFile none = ResultsFile.open(directory.resolve("results.csv"))) {
      for (int index = 1; index <= 3; index++) {
        int before = all.size();
        new Plan(files, List.of(command("cat")), 4, new Shard(index, 3), AMPLE, 64, 1, false, 0)
            .forEachMissing(none, task -> all.add(task.id()));
        assertTrue(all.size() > before);
      }
    }
    Set<RunId> distinct = new HashSet<>(all);
    assertEquals(List.of(120, 120), List.of(all.size(), distinct.size()));
  }

  private static Contestant command(String line) {
    return Contestant.outside("outside", Contestant.Kind.COMMAND, line);
  }

  private void script(String name, String firstLine) throws IOException {
    Files.writeString(directory.resolve(name), firstLine + "\n(check-sat)\n");
  }

  private List<Row> run(Contestant contestant, int seeds, long timeout, boolean cold)
      throws Exception {
    Benchmarks files = new Benchmarks(List.of(directory));
    Plan plan = new Plan(files, List.of(contestant), seeds, Shard.WHOLE, timeout, 64, 1, cold, 0);
    Path out = directory.resolve("results.csv");
    try (ResultsFile results = ResultsFile.open(out)) {
      new Runner(plan, results, new Progress(new PrintWriter(Writer.nullWriter()), () -> 0)).run();
    }
    return Rows.read(out);
  }
}
