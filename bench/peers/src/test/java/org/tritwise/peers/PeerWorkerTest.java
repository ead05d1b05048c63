package org.tritwise.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.bench.internal.generate.PathConditions;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.run.Benchmarks;
import org.tritwise.bench.internal.run.Contestant;
import org.tritwise.bench.internal.run.Plan;
import org.tritwise.bench.internal.run.Progress;
import org.tritwise.bench.internal.run.Runner;
import org.tritwise.bench.internal.run.Shard;
import org.tritwise.bench.internal.run.ThisProgram;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PeerWorkerTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bitwuzla-prop",
        "bitwuzla-prop-quiet",
        "bitwuzla-bitblast",
        "z3",
        "z3-sls",
        "cvc5"
      })
  void answersAfterABadScript(String peer) throws Exception {
    Files.writeString(
        directory.resolve("a.smt2"), "(set-logic QF_BV)(assert undeclared)(check-sat)");
    Files.writeString(directory.resolve("b.smt2"), PathConditions.script(1, 8));
    Files.writeString(
        directory.resolve("c.smt2"),
        "(set-logic QF_BV)(check-sat)(assert (= #b0 #b1))(check-sat)(exit)");
    List<Row> rows = run(peer);
    assertEquals(Outcome.ERROR, rows.get(0).outcome(), rows.toString());
    assertEquals(
        "[[], [sat], [sat, unsat]]",
        rows.stream().map(Row::answers).toList().toString(),
        rows.toString());
    assertTrue(rows.get(1).solved() && rows.get(2).solved());
    assertEquals(
        peer.equals("bitwuzla-prop"), rows.get(1).work() != null && rows.get(1).work().moves() > 0);
  }

  private List<Row> run(String peer) throws Exception {
    List<String> command =
        ThisProgram.command(
            List.of("-Djava.io.tmpdir={tmp}"), PeerWorker.class, List.of(peer, "target/lib"));
    Contestant contestant = new Contestant(peer, Contestant.Kind.WORKER, command, peer, "");
    Benchmarks files = new Benchmarks(List.of(directory));
    Plan plan = new Plan(files, List.of(contestant), 1, Shard.WHOLE, 60_000_000, 4096, 1, false, 0);
    List<Row> rows = new ArrayList<>();
    try (ResultsFile results = ResultsFile.open(directory.resolve("results.csv"))) {
      new Runner(plan, results, new Progress(new PrintWriter(Writer.nullWriter()), () -> 0)).run();
      results.read(rows::add);
    }
    return rows;
  }
}
