package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.cli.Installation.Run;

@Timeout(120)
class ArchiveIT {
  private static Installation installation;

  @BeforeAll
  static void unpack(@TempDir Path work) throws IOException, InterruptedException {
    installation = new Installation(work);
  }

  @Test
  void solvesAFileThroughALinkAndSaysNothingElse() throws IOException, InterruptedException {
    assertEquals(
        new Run(0, "unsat\n"),
        installation.run("sh", "-c", "bitwuzla 'my tools/data/compiler-identity.smt2'"));
  }

  @Test
  void accentsAndNumbersSurviveForeignLocales() throws IOException, InterruptedException {
    String script =
        """
   set -e
   export LC_ALL=C TRITWISE_JAVA_OPTS='-Duser.language=tr -Duser.country=TR'
   name=$(printf 'gr\\303\\266\\303\\237e')
   mkdir "$name"
   cp 'my tools/data/compiler-identity.smt2' "$name/a.smt2"
   bitwuzla --timeout=60.5 "$name/a.smt2"
   echo "$name/a.smt2" >list
   bitwuzla batch @list --timeout=60.5 --warm-up=0 >/dev/null
   cd "$name"
   bitwuzla report ../results.csv --out=plot.svg >/dev/null
   grep -c "^$name/a.smt2,tritwise,1,unsat,unsat,solved,.*,60[.]5," ../results.csv
   """;
    assertEquals(new Run(0, "unsat\n1\n"), installation.run("sh", "-c", script));
  }

  @Test
  void loadsItsClassesFromTheClassData() throws IOException, InterruptedException {
    Run run = installation.run("sh", "-c", "TRITWISE_JAVA_OPTS=-Xlog:class+load bitwuzla -h");
    assertTrue(run.output().contains(Main.class.getName() + " source: shared objects file"));
  }

  @Test
  void theNoticeNamesEveryLibraryInTheJar() throws IOException {
    String notice = Files.readString(installation.home.resolve("NOTICE"));
    List<String> named =
        Pattern.compile("\\(package (\\S+)\\)")
            .matcher(notice)
            .results()
            .map(match -> match.group(1).replace('.', '/') + "/")
            .toList();
    try (ZipFile jar = new ZipFile(installation.home.resolve("lib/tritwise.jar").toFile())) {
      List<String> unnamed =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/tritwise/"))
              .filter(name -> named.stream().noneMatch(name::startsWith))
              .toList();
      assertEquals(List.of(), unnamed);
      byte[] inJar = jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes();
      assertEquals(notice, new String(inJar, UTF_8));
    }
  }

  /** The fallback ignores the end of its input and every signal it can, and has a child. */
  @ParameterizedTest
  @ValueSource(strings = {"exit", "terminate", "kill"})
  void theFallbackEndsWithUs(String ending) throws IOException, InterruptedException {
    String stubborn =
        """
        trap '' HUP INT TERM PIPE
        sleep 200 &
        while read -r line; do
          case $line in '(echo'*) echo "${line#* }" ;; '(check-sat)') echo unsat ;; esac | tr -d ')'
        done
        sleep 200
        """;
    Path script = Files.writeString(installation.home.resolve("stubborn"), stubborn);
    Process solver =
        installation.start(installation.launcher.toString(), "--fallback=sh '" + script + "'");
    try (Writer commands = solver.outputWriter();
        BufferedReader replies = solver.inputReader()) {
      commands.append("(assert false)(check-sat)").flush();
      assertEquals("unsat", replies.readLine());
      List<ProcessHandle> family = solver.descendants().toList();
      assertTrue(family.size() >= 2);
      switch (ending) {
        case "exit" -> commands.append("(exit)").flush();
        case "terminate" -> solver.toHandle().destroy();
        default -> solver.toHandle().destroyForcibly();
      }
      // One that has ended but is not yet reaped counts as alive, but has no command.
      while (family.stream().anyMatch(member -> member.info().command().isPresent())) {
        Thread.sleep(10);
      }
    }
  }
}
