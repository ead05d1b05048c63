package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.fallback.Fallback;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.portfolio.internal.script.Replies;
import org.tritwise.portfolio.internal.script.ScriptListener;
import org.tritwise.portfolio.internal.script.Setup;

/** {@code tritwise [OPTION]... [FILE]}: runs one script and prints its replies. */
final class SolveCommand implements ScriptListener {
  private static final Duration FALLBACK_PATIENCE = Duration.ofSeconds(10);

  private final PrintStream out;
  private final PrintStream err;
  private final SolveArguments arguments;
  private final SolverOptions options;
  private final TimeLimits limits;
  private int status = Main.OK;

  /** Throws {@link IllegalArgumentException} with a message for users if an argument is bad. */
  SolveCommand(List<String> words, PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
    arguments = new SolveArguments(words);
    options = arguments.solver.options();
    limits = new TimeLimits(arguments);
    Optional<Path> dump = options.cnfFile();
    if (dump.isPresent() && isSameFile(dump.get(), arguments.file)) {
      throw new IllegalArgumentException("--dump-cnf would overwrite the script " + dump.get());
    }
  }

  private static boolean isSameFile(Path path, String file) {
    boolean piped = file.equals(SolveArguments.STANDARD_INPUT);
    try {
      return Files.isRegularFile(path)
          && Files.isSameFile(path, Path.of(piped ? "/dev/stdin" : file));
    } catch (IOException absent) {
      return false;
    }
  }

  int run(InputStream standardInput) {
    try (Fallback fallback = fallback()) {
      Setup setup = new Setup(options, limits.whole, limits, fallback);
      if (arguments.file.equals(SolveArguments.STANDARD_INPUT)) {
        runPipe(standardInput, "<stdin>", setup);
      } else {
        runFile(arguments.file, setup);
      }
      return status;
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      Replies.error(this, "internal error: " + e + (trace.length > 0 ? " in " + trace[0] : ""));
      return Main.INTERNAL_ERROR;
    }
  }

  /** A solver on another machine looks idle while it works, so a time limit replaces that test. */
  private @Nullable Fallback fallback() {
    return arguments.fallback.isEmpty()
        ? null
        : new Fallback(arguments.fallback, FALLBACK_PATIENCE, !limits.exist());
  }

  private void runPipe(InputStream in, String source, Setup setup) {
    Optional<Duration> timeout = arguments.solver.timeout();
    try (ImpatientInput impatient =
        timeout.isEmpty() ? null : new ImpatientInput(in, timeout.get())) {
      Interpreter.run(impatient == null ? in : impatient, source, setup, this);
    }
  }

  private void runFile(String file, Setup setup) {
    File path = new File(file);
    try (InputStream script = new FileInputStream(path)) {
      if (path.isFile()) {
        Interpreter.run(script, file, setup, this);
      } else {
        runPipe(script, file, setup);
      }
    } catch (IOException e) {
      String cause =
          path.isDirectory()
              ? "this is a directory, not a file"
              : path.exists() ? "cannot read the file: " + e.getMessage() : "no such file";
      Replies.error(this, file + ":1:1: " + cause);
    }
  }

  @Override
  public void reply(String text) {
    out.writeBytes(text.concat("\n").getBytes(UTF_8));
    // This flushes too. If nobody reads the replies any more, there is no point in going on.
    if (out.checkError()) {
      limits.whole.cancel();
      status = Main.BAD_INPUT;
    }
  }

  @Override
  public void error(String message) {
    status = Main.BAD_INPUT;
  }

  @Override
  public void result(Result result) {
    if (!arguments.printsStatistics) {
      return;
    }
    StringBuilder line = new StringBuilder("(:answer ").append(result.answer());
    result.decidedBy().ifPresent(stage -> line.append(" :decided-by ").append(stage));
    result.reason().ifPresent(reason -> line.append(" :reason-unknown ").append(reason));
    line.append(elapsed());
    for (Counter counter : Counter.values()) {
      line.append(" :").append(counter).append(' ').append(result.count(counter));
    }
    err.println(line.append(')'));
  }

  @Override
  public void fallbackAnswer(Answer answer) {
    if (arguments.printsStatistics) {
      err.println("(:answer " + answer + " :decided-by fallback" + elapsed() + ")");
    }
  }

  private String elapsed() {
    return " :elapsed-milliseconds " + limits.elapsed().toMillis();
  }
}
