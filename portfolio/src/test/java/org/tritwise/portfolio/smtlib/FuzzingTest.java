package org.tritwise.portfolio.smtlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.core.Op;

/** Runs Jazzer for a few seeded inputs, or for {@code -Dtritwise.fuzzSeconds}. */
class FuzzingTest {
  private static final String WATCHED =
      "org.tritwise.core.internal.smtlib.**"
          + File.pathSeparator
          + "org.tritwise.portfolio.internal.script.**";

  private static final List<String> SEEDS =
      List.of(
          """
          (set-option :print-success true)(define-sort B (T) T)(declare-fun |a b| () (B (_ BitVec 4)))
          (define-fun f ((v (_ BitVec 4))) Bool (let ((w ((_ extract 2 1) v))) (= w #b01)))
          (push 1)(assert (! (f (bvadd |a b| (_ bv3 4) #x1)) :named n))(check-sat-assuming (n))
          (get-value ((as n Bool)))(get-model)(get-assignment)(echo "x""y")(pop 1) ; end
          """,
          """
          (set-logic BV)(set-info :status unsat)(declare-const x (_ BitVec 8))
          (assert (! (forall ((y (_ BitVec 8))) (bvult (bvmul y y) x)) :named a))
          (check-sat-assuming ((= x #x00)))(get-unsat-core)(get-unsat-assumptions)(get-assertions)
          (get-qe (exists ((p Bool)) p))(reset-assertions)(get-info :reason-unknown)(reset)(exit)
          """);

  @Test
  void noInputCrashesTheReader(@TempDir Path folder) throws IOException, InterruptedException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (int i = 0; i < SEEDS.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), SEEDS.get(i));
    }
    Files.writeString(corpus.resolve("wide"), "(declare-const |é| Bool)(check-sat)", UTF_16);
    Files.write(corpus.resolve("packed"), Scripts.gzip(SEEDS.get(0)));
    List<String> words = Stream.of(Op.values()).map(op -> '"' + op.symbol() + '"').toList();
    Integer seconds = Integer.getInteger("tritwise.fuzzSeconds");
    Path log = Path.of("target", "fuzzing.log").toAbsolutePath();
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + ScriptFuzzer.class.getName(),
                "--instrumentation_includes=" + WATCHED,
                "--custom_hook_includes=" + WATCHED,
                "-dict=" + Files.write(folder.resolve("words"), words),
                "-timeout=30",
                "-seed=" + Integer.getInteger("tritwise.firstSeed", 1),
                seconds == null ? "-runs=2000" : "-max_total_time=" + seconds,
                corpus.toString())
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertEquals(0, jazzer.waitFor(), "Jazzer's finding is in " + log);
      assertTrue(Files.readString(log, ISO_8859_1).contains("\nDone "));
    } finally {
      jazzer.destroyForcibly();
    }
  }
}
