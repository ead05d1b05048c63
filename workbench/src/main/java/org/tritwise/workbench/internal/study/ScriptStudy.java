package org.tritwise.workbench.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tritwise.core.Budget;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.Proof;
import org.tritwise.workbench.Prover;
import org.tritwise.workbench.internal.study.Study.Finding;
import org.tritwise.workbench.internal.study.Study.Problem;

/** Proves the claim of every script in a directory, such as those of compiler peepholes. */
public final class ScriptStudy {
  private ScriptStudy() {}

  public static Study of(Path directory, int minWidth, Prover prover) throws IOException {
    try (Stream<Path> files = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
      List<Problem> problems =
          files
              .filter(
                  file ->
                      file.toString().matches("(?s).*\\.smt2(\\.gz)?") && Files.isRegularFile(file))
              .sorted()
              .map(
                  file ->
                      new Problem(
                          nameOf(file, directory), budget -> prove(file, minWidth, prover, budget)))
              .toList();
      if (problems.isEmpty()) {
        throw new IOException(directory + " holds no .smt2 file");
      }
      return new Study(problems, List.of());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String nameOf(Path file, Path directory) {
    return (file.equals(directory) ? file : directory.relativize(file)).toString();
  }

  private static Finding prove(Path file, int minWidth, Prover prover, Budget budget) {
    try {
      Optional<Claim> claim = TimeLimit.within(budget, () -> Scripts.read(file));
      if (claim.isEmpty()) {
        return new Finding(Proof.Status.UNKNOWN.toString(), Scripts.UNREAD);
      }
      Proof proof = prover.prove(claim.get().withMinWidth(minWidth), budget);
      String status = proof.status().toString();
      return new Finding(status, proof.summary().substring(status.length() + 1));
    } catch (IOException e) {
      return new Finding("error", String.valueOf(e.getMessage()));
    }
  }
}
