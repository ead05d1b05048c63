package org.tritwise.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.util.Processes;

/**
 * A process that dies with the runner, together with all that it started.
 *
 * <p>On Linux it gets a session of its own, and a watchdog that kills the session when its input
 * ends. The kernel ends that input even if the runner is killed with signal 9. The own session also
 * keeps Ctrl-C from reaching the solver first and looking like a crash.
 */
final class Child implements Closeable {
  /** A line of output and when it came. */
  record Line(String text, long nanos, boolean endOfOutput) {}

  private static final boolean HAS_SESSIONS =
      Files.exists(Path.of("/proc/self/stat")) && isProgram("setsid");
  private static final int LONGEST_LINE = 500;

  /** Holds the command back until its watchdog is there. */
  private static final String GATE = "read -r go && exec \"$@\"";

  private static final String WATCHDOG =
      """
      trap '' HUP INT TERM PIPE
      session=$1 scratch=$2
      echo
      read -r end
      kill -9 -"$session"
      again=yes
      while [ "$again" ]; do
        again=
        for stat in /proc/[0-9]*/stat; do
          read -r line < "$stat" || continue
          set -- ${line##*) }
          [ "$4" = "$session" ] && [ "$1" != Z ] && kill -9 "${line%% *}" && again=yes
        done
      done
      rm -rf -- "$scratch"
      """;

  private final Path scratch;
  private final Process process;
  private final @Nullable Process watchdog;
  private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(1024);
  private final Thread reader = new Thread(this::readOutput, "solver-output");
  private final long startNanos;

  /** The maker's directory is deleted when the process is gone. */
  Child(CommandMaker maker) throws IOException {
    scratch = Files.createTempDirectory("tritwise-");
    List<String> command;
    long launchNanos;
    try {
      command = maker.in(scratch);
      launchNanos = System.nanoTime();
      process =
          new ProcessBuilder(HAS_SESSIONS ? inSession(GATE, command) : command)
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      deleteScratch();
      throw e;
    }
    reader.setDaemon(true);
    reader.start();
    if (HAS_SESSIONS) {
      List<String> watched = List.of("" + process.pid(), scratch.toString());
      watchdog =
          new ProcessBuilder(inSession(WATCHDOG, watched))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (watchdog.getInputStream().read() < 0) {
        close();
        throw new IOException("cannot start the watchdog for " + command.get(0));
      }
      startNanos = System.nanoTime();
      send("go");
    } else {
      watchdog = null;
      startNanos = launchNanos;
    }
  }

  /** Whether a command's first word names a program, directly or on the PATH. */
  static boolean isProgram(String name) {
    Stream<String> directories =
        name.contains("/") || name.contains(File.separator)
            ? Stream.of(".")
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return directories
        .flatMap(d -> Stream.of(Path.of(d).resolve(name), Path.of(d).resolve(name + ".exe")))
        .anyMatch(path -> Files.isRegularFile(path) && Files.isExecutable(path));
  }

  long startNanos() {
    return startNanos;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Sends a line; false if the process no longer listens. */
  boolean send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      return true;
    } catch (IOException brokenPipe) {
      return false;
    }
  }

  void endInput() throws IOException {
    process.getOutputStream().close();
  }

  /** The next line, or null if none comes in time. */
  @Nullable Line nextLine(long waitNanos) throws InterruptedException {
    return lines.poll(waitNanos, TimeUnit.NANOSECONDS);
  }

  /** The exit status, or -1 if the process goes on although its output has ended. */
  int exitStatus() throws InterruptedException {
    return process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : -1;
  }

  /** The resident memory of the process and its descendants; 0 where Linux does not tell. */
  long residentMegabytes() {
    return Processes.family(process).stream().mapToLong(Child::residentKilobytes).sum() / 1024;
  }

  @Override
  public void close() throws IOException {
    Processes.killFamily(process);
    reader.interrupt();
    try {
      if (watchdog != null) {
        watchdog.getOutputStream().close();
        watchdog.waitFor();
      }
      process.destroyForcibly().waitFor();
      deleteScratch();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while a solver was being stopped");
    } finally {
      process.destroyForcibly();
    }
  }

  private void deleteScratch() throws IOException {
    if (Files.exists(scratch)) {
      try (Stream<Path> tree = Files.walk(scratch)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static List<String> inSession(String script, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("setsid", "sh", "-c", script, "tritwise-batch"));
    command.addAll(arguments);
    return command;
  }

  private static long residentKilobytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private void readOutput() {
    try {
      String rest = forwardLines();
      lines.put(new Line(rest, System.nanoTime(), true));
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Queues each line, cut to a length that bounds memory, and returns the unfinished last one. */
  private String forwardLines() throws InterruptedException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[4096];
    try (Reader output = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int count = output.read(buffer); count > 0; count = output.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            lines.put(new Line(line.toString(), System.nanoTime(), false));
            line.setLength(0);
          } else if (line.length() < LONGEST_LINE) {
            line.append(buffer[i]);
          }
        }
      }
      return line.toString();
    } catch (IOException killed) {
      return line.toString();
    }
  }
}
