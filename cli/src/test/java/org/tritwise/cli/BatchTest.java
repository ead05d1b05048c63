package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.bench.internal.generate.PathConditions;
import org.tritwise.bench.internal.results.ResultsReader;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.run.ThisProgram;

@EnabledOnOs(OS.LINUX)
@Timeout(180) // Only to end a hang.
class BatchTest {
  private static final int FILES = 6;

  private record Run(int status, String text) {}

  @TempDir Path temporary;
  private Path folder;
  private Path results;

  @BeforeEach
  void writeScripts() throws IOException {
    folder = Files.createDirectory(temporary.resolve("it's 100%j $HOME; \"odd\""));
    results = folder.resolve("results.csv");
    for (int i = 0; i < FILES; i++) {
      Files.writeString(folder.resolve(i + ".smt2"), PathConditions.script(i, 4));
    }
  }

  @Test
  void runsConfigurationsAndReports() throws IOException {
    Run run =
        run(batch("--seeds=2", "--config", "ls=--engine=ls", "--config=bb=--engine=bitblast"));
    assertEquals(0, run.status(), run.text());
    assertEquals(4 * FILES, rows().stream().filter(Row::solved).count());
    assertEquals(
        List.of("ls"),
        rows().stream()
            .filter(row -> row.work().moves() > 0)
            .map(row -> row.id().solver())
            .distinct()
            .toList());
    Path page = folder.resolve("report.html");
    assertEquals(0, run(List.of("report", results.toString(), "--out=" + page)).status());
    assertTrue(Files.readString(page).contains("Scatter plot of bb against ls"));
    Path plot = folder.resolve("box.svg");
    run(List.of("report", results.toString(), "--only=bb", "--plot=box", "--out=" + plot));
    assertTrue(Files.readString(plot).contains("median " + FILES));
  }

  @Test
  void coldRunsDoTheSameWorkAsWarmOnes() throws IOException {
    List<List<String>> work = new ArrayList<>();
    for (String start : List.of("--cold", "--warm-up=0.01")) {
      Files.deleteIfExists(results);
      run(
          List.of(
              "batch",
              folder.resolve("1.smt2").toString(),
              "--seeds=2",
              start,
              "--out=" + results));
      assertTrue(rows().stream().allMatch(row -> row.solved() && row.work().moves() > 0));
      work.add(
          rows().stream()
              .map(row -> row.engine() + " " + row.work().moves() + " " + row.work().updates())
              .toList());
    }
    assertEquals(2, work.get(0).size());
    assertEquals(work.get(0), work.get(1));
  }

  @Test
  void aWrongAnswerFailsTheBatch() {
    Run run = run(batch("--solver=liar=sh -c 'echo unsat'"));
    assertEquals(Subcommands.CONTRADICTION, run.status());
    assertTrue(run.text().contains("0.smt2: liar (seed 1) answers unsat, but :status is sat"));
  }

  @Test
  void shardsMerge() throws IOException {
    List<String> merge = new ArrayList<>(List.of("report", "--out=" + folder.resolve("all.csv")));
    for (int index = 1; index <= 2; index++) {
      results = folder.resolve(index + ".csv");
      run(batch("--solver=yes=sh -c 'echo sat'", "--shard=" + index + "/2"));
      merge.add(results.toString());
    }
    assertEquals(0, run(merge).status());
    results = folder.resolve("all.csv");
    assertEachFileSolvedOnce(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--jobs=0",
        "--timeout=NaN",
        "--shard=3/2",
        "--solver=z3",
        "--config=a=--seed=1",
        "--config=a=--engine=x",
        "--nonsense"
      })
  void aBadCommandLineCreatesNothing(String argument) {
    assertEquals(Main.BAD_USAGE, run(batch(argument)).status());
    assertFalse(Files.exists(results));
  }

  @Test
  void aKilledBatchTakesItsSolversAlongAndResumes() throws Exception {
    Path stall = Files.createFile(folder.resolve("3.smt2.stall"));
    Path stalled = folder.resolve("3.smt2.stalled");
    List<String> command =
        batch(
            "--solver=s=sh -c '[ -e \"$0.stall\" ] && { sleep 600 & touch \"$0.stalled\"; wait; }; echo sat'");
    Process runner =
        new ProcessBuilder(ThisProgram.command(List.of(), Main.class, command)).start();
    try {
      await(() -> Files.exists(stalled));
      assertTrue(run(command).text().contains("another tritwise batch is writing to it"));
      List<ProcessHandle> started = runner.descendants().toList();
      assertTrue(started.size() >= 2);
      runner.destroyForcibly().waitFor();
      await(() -> started.stream().allMatch(process -> process.info().command().isEmpty()));
    } finally {
      runner.destroyForcibly();
    }
    assertEquals(3, rows().size());
    Files.delete(stall);
    assertEquals(0, run(command).status());
    assertEachFileSolvedOnce(1);
  }

  @Test
  void slurmRunsShardsAndThenOnlyTheFailedOne() throws IOException {
    assumeTrue(
        System.getenv("TRITWISE_TEST_SLURM") != null, "needs Slurm: run under .ci/with-slurm");
    Path obstacle = Files.createDirectories(folder.resolve("results.csv.shards/2-of-2.csv"));
    List<String> command = batch("--slurm", "--slurm-shards=2", "--seeds=4", "--sbatch=--time=5");
    String longPath = folder + "/.".repeat(1500);
    Path longerThanACommand = folder.resolve("list");
    command.add("@" + Files.write(longerThanACommand, Collections.nCopies(3000, longPath)));
    Run failed = run(command);
    assertTrue(failed.text().contains("shards 2 of 2 did not finish"), failed.text());
    assertEquals(Main.BAD_INPUT, failed.status());
    assertTrue(Files.readString(obstacle.resolveSibling("2.log")).contains("not a regular file"));
    Files.delete(obstacle);
    Run again = run(command);
    assertTrue(again.text().contains("Submitting shards 2 of 2"), again.text());
    assertEquals(0, again.status());
    assertEachFileSolvedOnce(4);
  }

  private List<String> batch(String... options) {
    List<String> command = new ArrayList<>(List.of("batch", folder.toString(), "--warm-up=0.01"));
    command.add("--out=" + results);
    command.addAll(List.of(options));
    return command;
  }

  private static Run run(List<String> arguments) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(text, true, UTF_8);
    int status = Main.run(arguments, InputStream.nullInputStream(), out, out);
    return new Run(status, text.toString(UTF_8));
  }

  private List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    ResultsReader.read(results, rows::add);
    return rows;
  }

  private void assertEachFileSolvedOnce(int seeds) throws IOException {
    assertEquals(FILES * seeds, rows().size());
    assertEquals(
        (long) FILES * seeds, rows().stream().filter(Row::solved).map(Row::id).distinct().count());
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }
}
