package org.tritwise.portfolio.internal.fallback;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.util.Processes;

/** A process that ends, with all that it started, when it is closed or when this JVM ends. */
final class ChildProcess implements AutoCloseable {
  private static final String SHELL = "/bin/sh";

  /**
   * A JVM that is killed runs no hook, but the system closes its pipes. This guard waits for that,
   * and stops each process before listing its children, so that it can start no more.
   */
  private static final String GUARD =
      """
      trap '' HUP INT QUIT TERM
      end() {
        kill -STOP "$1"
        for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
        kill -KILL "$1"
      }
      read -r child || exit
      read -r never
      end "$child"
      """;

  final Process process;
  private final Thread hook = new Thread(this::kill);

  ChildProcess(List<String> command) throws IOException {
    Process guard = startGuard();
    try {
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      dismiss(guard);
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(hook);
    if (guard != null) {
      try {
        guard.outputWriter().append(process.pid() + "\n").flush();
      } catch (IOException e) {
        // Without its guard, the process still ends in every way but one.
        dismiss(guard);
      }
      // The number of a process that has ended may be given to another.
      var unused = process.onExit().thenRun(() -> dismiss(guard));
    }
  }

  private static @Nullable Process startGuard() throws IOException {
    if (!new File(SHELL).canExecute()) {
      return null;
    }
    return new ProcessBuilder(SHELL, "-c", GUARD, "tritwise-guard")
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }

  private static void dismiss(@Nullable Process guard) {
    if (guard != null) {
      guard.destroyForcibly();
    }
  }

  /** The processor time of the whole family in nanoseconds, or -1 if the system does not tell. */
  long processorTime() {
    if (process.info().totalCpuDuration().isEmpty()) {
      return -1;
    }
    return Processes.family(process).stream()
        .mapToLong(member -> member.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
        .sum();
  }

  /** Whether the process has ended, or does so within a moment. */
  boolean ends() {
    try {
      return process.waitFor(200, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return !process.isAlive();
    }
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private void kill() {
    Processes.killFamily(process);
    var unused = ends();
  }
}
