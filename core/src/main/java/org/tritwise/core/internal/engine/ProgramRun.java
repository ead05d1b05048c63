package org.tritwise.core.internal.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.util.Processes;

/**
 * One run of another solver on a temporary file, without a shell. Neither the program nor the files
 * outlive the run, even if the JVM is told to end during it.
 */
public final class ProgramRun implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  private final Path input;
  private final Path output;

  /** Takes the ending of the input's name, by which some solvers know its language. */
  public ProgramRun(String suffix) throws IOException {
    input = Files.createTempFile("tritwise", suffix);
    try {
      output = Files.createTempFile("tritwise", ".out");
    } catch (IOException e) {
      Files.deleteIfExists(input);
      throw e;
    }
  }

  /** The file to write the problem to. */
  public Path input() {
    return input;
  }

  /** The file with what the program printed. */
  public Path output() {
    return output;
  }

  /**
   * Runs the command with the input as its last argument. Its standard error joins the output if
   * {@code keepsErrors}. Gives the exit status, or nothing if it was stopped after {@code millis}.
   */
  public OptionalInt execute(List<String> command, boolean keepsErrors, long millis, Meter meter)
      throws IOException {
    List<String> words = new ArrayList<>(command);
    words.add(input.toString());
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(keepsErrors)
            .start();
    Thread onExit = new Thread(() -> abandon(process));
    try {
      watchExit(onExit, true);
      process.getOutputStream().close();
      return waitFor(process, millis, meter);
    } finally {
      Processes.killFamily(process);
      watchExit(onExit, false);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(input);
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static OptionalInt waitFor(Process process, long millis, Meter meter) {
    try {
      for (long waited = 0; waited < millis; waited += POLL_MILLIS) {
        meter.tick(Integer.MAX_VALUE);
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          return OptionalInt.of(process.exitValue());
        }
      }
      return OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BudgetSpent(UnknownReason.CANCELLED);
    }
  }

  /** Once the JVM is ending, the run counts as cancelled, whatever became of the program. */
  private static void watchExit(Thread hook, boolean watches) {
    try {
      if (watches) {
        Runtime.getRuntime().addShutdownHook(hook);
      } else {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException ending) {
      throw new BudgetSpent(UnknownReason.CANCELLED);
    }
  }

  private void abandon(Process process) {
    Processes.killFamily(process);
    input.toFile().delete();
    output.toFile().delete();
  }
}
