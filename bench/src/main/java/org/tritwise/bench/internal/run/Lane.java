package org.tritwise.bench.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tritwise.bench.internal.results.Micros;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.worker.Protocol;
import org.tritwise.core.internal.smtlib.Encoding;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.portfolio.internal.script.Interpreter;

/** Runs tasks one after another, with at most one solver process alive. */
final class Lane implements Closeable {
  /** How long a worker may overrun, to report its counters, before it counts as hung. */
  private static final long GRACE_MICROS = 2 * Micros.PER_SECOND;

  private static final long WARM_UP_RUN_MICROS = 100_000;
  private static final long START_NANOS = TimeUnit.MINUTES.toNanos(2);
  private static final long MEMORY_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Plan plan;
  private final List<Path> warmUpFiles;
  private @Nullable Child worker;
  private @Nullable Contestant workerOwner;

  Lane(Plan plan, List<Path> warmUpFiles) {
    this.plan = plan;
    this.warmUpFiles = warmUpFiles;
  }

  Row run(Task task) throws IOException, InterruptedException {
    List<String> expected;
    try {
      expected = StatusScanner.scan(task.file());
    } catch (FileSystemException e) {
      return rejected(task, "cannot open the file: " + e);
    } catch (IOException e) {
      return rejected(task, Interpreter.unreadable(e));
    } catch (ScriptError e) {
      return rejected(task, String.valueOf(e.getMessage()));
    }
    Transcript transcript = new Transcript(expected);
    long micros =
        task.contestant().kind() == Contestant.Kind.COMMAND
            ? runCommand(task, transcript)
            : runInWorker(task, transcript);
    return transcript.toRow(task.id(), micros, plan.settings(task.contestant()));
  }

  @Override
  public void close() throws IOException {
    Child stopped = worker;
    worker = null;
    if (stopped != null) {
      stopped.close();
    }
  }

  private static void checkBuild(Contestant contestant) throws IOException {
    if (!contestant.build().isEmpty() && !contestant.build().equals(ThisProgram.build())) {
      throw new IOException(
          "Tritwise was rebuilt during the batch, and rows of two builds do not mix");
    }
  }

  private Row rejected(Task task, String cause) {
    Transcript transcript = new Transcript(List.of());
    transcript.fail(Outcome.ERROR, cause);
    return transcript.toRow(task.id(), 0, plan.settings(task.contestant()));
  }

  private long runCommand(Task task, Transcript transcript)
      throws IOException, InterruptedException {
    close();
    checkBuild(task.contestant());
    try (Child child = new Child(scratch -> command(task, scratch))) {
      child.endInput();
      return listen(child, task.contestant(), child.startNanos(), plan.timeoutMicros(), transcript);
    }
  }

  /** Solvers read neither gzip nor UTF-16, and only ASCII arguments survive every locale. */
  private static Path plainFile(Path file, Path scratch) throws IOException {
    try (InputStream saved = Files.newInputStream(file)) {
      if (Encoding.isPlain(saved)
          && StandardCharsets.US_ASCII.newEncoder().canEncode(file.toString())) {
        return file;
      }
    }
    Path copy = scratch.resolve("script.smt2");
    try (InputStream saved = Files.newInputStream(file)) {
      Files.copy(Encoding.open(saved), copy);
    }
    return copy;
  }

  private List<String> command(Task task, Path scratch) throws IOException {
    Path file = plainFile(task.file(), scratch);
    List<String> template = new ArrayList<>(task.contestant().commandIn(scratch));
    if (template.stream().noneMatch(word -> word.contains("{file}"))) {
      template.add("{file}");
    }
    template.replaceAll(
        word ->
            word.replace("{seed}", Long.toString(task.id().seed()))
                .replace("{timeout}", Micros.asSeconds(plan.timeoutMicros()))
                .replace("{file}", file.toString()));
    return template;
  }

  private long runInWorker(Task task, Transcript transcript)
      throws IOException, InterruptedException {
    Child child = workerFor(task.contestant());
    long micros =
        ask(
            child,
            task.contestant(),
            task.file(),
            task.id().seed(),
            plan.timeoutMicros(),
            transcript);
    if (plan.cold()) {
      micros = Micros.since(child.startNanos());
    }
    if (plan.cold() || transcript.hasFailed()) {
      close();
    }
    return micros;
  }

  private Child workerFor(Contestant contestant) throws IOException, InterruptedException {
    if (worker != null && contestant.equals(workerOwner) && worker.isAlive()) {
      return worker;
    }
    Child child = startWorker(contestant);
    return plan.cold() || survivesWarmUp(child, contestant) ? child : startWorker(contestant);
  }

  private Child startWorker(Contestant contestant) throws IOException, InterruptedException {
    close();
    checkBuild(contestant);
    Child child = new Child(contestant::commandIn);
    worker = child;
    workerOwner = contestant;
    List<String> output = new ArrayList<>();
    while (System.nanoTime() - child.startNanos() < START_NANOS) {
      Child.Line line = child.nextLine(START_NANOS);
      if (line != null && line.text().strip().equals(Protocol.READY)) {
        return child;
      }
      if (line != null && !line.text().isBlank() && output.size() < 3) {
        output.add(line.text().strip());
      }
      if (line == null || line.endOfOutput()) {
        break;
      }
    }
    throw new IOException(
        "the worker of " + contestant.name() + " did not start: " + String.join(" ", output));
  }

  private boolean survivesWarmUp(Child child, Contestant contestant) throws InterruptedException {
    long start = System.nanoTime();
    long limit = Math.min(WARM_UP_RUN_MICROS, plan.timeoutMicros());
    for (int i = 0; !warmUpFiles.isEmpty() && Micros.since(start) < plan.warmUpMicros(); i++) {
      Transcript unrecorded = new Transcript(List.of());
      ask(child, contestant, warmUpFiles.get(i % warmUpFiles.size()), 0, limit, unrecorded);
      if (unrecorded.hasFailed()) {
        return false;
      }
    }
    return true;
  }

  private long ask(
      Child child, Contestant contestant, Path file, long seed, long timeout, Transcript transcript)
      throws InterruptedException {
    long start = System.nanoTime();
    child.send(seed + " " + timeout + " " + file.toUri().toASCIIString());
    return listen(child, contestant, start, timeout + GRACE_MICROS, transcript);
  }

  /** Feeds the transcript until the run ends or breaks a limit, and returns the run's time. */
  private long listen(
      Child child, Contestant contestant, long start, long limitMicros, Transcript transcript)
      throws InterruptedException {
    boolean watchMemory = contestant.kind() != Contestant.Kind.OWN_WORKER;
    long lastPoll = start;
    while (true) {
      long remainingNanos = (limitMicros - Micros.since(start)) * 1000;
      if (remainingNanos <= 0) {
        transcript.fail(Outcome.TIMEOUT, "killed at the time limit");
        return Micros.since(start);
      }
      Child.Line line = child.nextLine(Math.min(remainingNanos, MEMORY_POLL_NANOS));
      if (line != null) {
        transcript.accept(line);
        if (transcript.isDone()) {
          return transcript.reportedMicros();
        }
        if (line.endOfOutput()) {
          noteExit(child.exitStatus(), contestant, transcript);
          return (line.nanos() - start) / 1000;
        }
      }
      if (watchMemory && System.nanoTime() - lastPoll >= MEMORY_POLL_NANOS) {
        lastPoll = System.nanoTime();
        if (child.residentMegabytes() > plan.memoryMegabytes()) {
          transcript.fail(Outcome.MEMOUT, "killed at the memory limit");
          return Micros.since(start);
        }
      }
    }
  }

  private static void noteExit(int status, Contestant contestant, Transcript transcript) {
    if (status != 0 || contestant.kind() != Contestant.Kind.COMMAND || !transcript.isComplete()) {
      transcript.fail(Outcome.CRASH, "exit status " + status);
    }
  }
}
