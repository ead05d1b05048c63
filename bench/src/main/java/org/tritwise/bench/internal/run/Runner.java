package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.core.internal.smtlib.ScriptError;

/** Does the runs of a plan that a results file lacks, and records each as it ends. */
public final class Runner {
  private static final int MOST_WARM_UP_FILES = 1000;
  private static final long LARGEST_WARM_UP_FILE = 64 * 1024;

  /** A scheduler that cancels a job signals the solver and the runner a moment apart. */
  private static final long CRASH_DELAY_MILLIS = 300;

  private final Plan plan;
  private final ResultsFile results;
  private final Progress progress;
  private final BlockingQueue<Optional<Task>> handOver = new SynchronousQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final List<Thread> lanes = new ArrayList<>();

  public Runner(Plan plan, ResultsFile results, Progress progress) {
    this.plan = plan;
    this.results = results;
    this.progress = progress;
  }

  public void run() throws IOException, InterruptedException {
    plan.check(results);
    for (Contestant contestant : plan.contestants()) {
      String program = contestant.command().get(0);
      if (!Child.isProgram(program)) {
        throw new IOException("cannot run " + contestant.name() + ": found no program " + program);
      }
    }
    long[] missing = {0};
    plan.forEachMissing(results, task -> missing[0]++);
    List<Path> warmUpFiles = warmUpFiles();
    for (int i = 0; i < Math.min(plan.jobs(), missing[0]); i++) {
      lanes.add(new Thread(() -> drive(new Lane(plan, warmUpFiles)), "lane-" + i));
    }
    Thread onSignal = new Thread(this::stopLanes);
    Runtime.getRuntime().addShutdownHook(onSignal);
    progress.start(missing[0]);
    lanes.forEach(Thread::start);
    try {
      plan.forEachMissing(results, task -> hand(Optional.of(task)));
      for (int i = 0; i < lanes.size(); i++) {
        hand(Optional.empty());
      }
      for (Thread lane : lanes) {
        lane.join();
      }
      throwFailure();
    } finally {
      stopLanes();
      progress.finish();
      forget(onSignal);
    }
  }

  private List<Path> warmUpFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    plan.benchmarks()
        .forEach(
            (file, name) -> {
              if (files.size() < MOST_WARM_UP_FILES && isSmallScript(file)) {
                files.add(file);
              }
            });
    return files;
  }

  private static boolean isSmallScript(Path file) {
    try {
      return Files.size(file) <= LARGEST_WARM_UP_FILE && !StatusScanner.scan(file).isEmpty();
    } catch (IOException | ScriptError unreadable) {
      return false;
    }
  }

  private void hand(Optional<Task> taskOrEnd) throws IOException {
    try {
      do {
        throwFailure();
      } while (!handOver.offer(taskOrEnd, 100, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void drive(Lane lane) {
    try (lane) {
      for (Optional<Task> task = handOver.take(); task.isPresent(); task = handOver.take()) {
        Row row = lane.run(task.get());
        if (row.outcome() == Outcome.CRASH) {
          Thread.sleep(CRASH_DELAY_MILLIS);
        }
        // An interrupt also fails the reading of a script, which is not the script's fault.
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        results.add(row);
        progress.advance();
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new InterruptedIOException("stopped; the same command resumes"));
    } catch (IOException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void throwFailure() throws IOException {
    Throwable cause = failure.get();
    if (cause instanceof IOException e) {
      throw e;
    }
    if (cause != null) {
      throw new IOException("the batch stopped: " + cause, cause);
    }
  }

  private void stopLanes() {
    lanes.forEach(Thread::interrupt);
    try {
      for (Thread lane : lanes) {
        lane.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean forget(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
