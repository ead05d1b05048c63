package org.tritwise.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.workbench.internal.study.Study;
import picocli.CommandLine.Option;

/** The limits that {@code prove} and {@code synth} share. */
@SuppressWarnings("FieldCanBeFinal") // picocli assigns the fields.
final class WorkbenchOptions {
  private static final double DEFAULT_SECONDS = 60;
  private static final double DEFAULT_SECONDS_IN_STUDY = 10;
  private static final int MAX_JOBS = 1024;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit (default 60), or that of each problem in a study (default 10).")
  private @Nullable Double timeout;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Problems of a study at a time (default 1).")
  private @Nullable Integer jobs;

  /** The budget of a run that is no study. */
  Budget budget() {
    Subcommands.require(jobs == null, "--jobs needs --study");
    return Budget.ofTimeout(timeout(DEFAULT_SECONDS));
  }

  int run(Study study, PrintWriter out) {
    int threads = jobs == null ? 1 : jobs;
    Subcommands.require(threads >= 1 && threads <= MAX_JOBS, "--jobs takes 1 to " + MAX_JOBS);
    study.run(timeout(DEFAULT_SECONDS_IN_STUDY), threads, out::println);
    return Main.OK;
  }

  private Duration timeout(double otherwise) {
    double seconds = timeout == null ? otherwise : timeout;
    Subcommands.require(seconds > 0, "--timeout takes a positive number of seconds");
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
