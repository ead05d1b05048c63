package org.tritwise.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tritwise.bench.internal.results.Work;
import org.tritwise.bench.internal.run.Contestant;
import org.tritwise.bench.internal.run.ThisProgram;
import org.tritwise.bench.internal.worker.Driver;
import org.tritwise.bench.internal.worker.Request;
import org.tritwise.bench.internal.worker.Worker;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.UnknownReason;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.script.CommandWords;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.portfolio.internal.script.ScriptListener;
import org.tritwise.portfolio.internal.script.SolverFlags;

/** One configuration of our solver as a worker of {@code tritwise batch}. */
final class BatchWorker implements Driver {
  private final SolverFlags flags;

  private BatchWorker(SolverFlags flags) {
    this.flags = flags;
  }

  /** Takes solver flags, and serves requests on standard input. */
  public static void main(String[] arguments) throws IOException {
    Worker.serve(new BatchWorker(SolverFlags.parse(List.of(arguments))), System.in, System.out);
  }

  /** A cold contestant is the plain command, whose start is the one that users pay for. */
  static Contestant contestant(String name, String flagLine, int heapMegabytes, boolean cold)
      throws IOException {
    List<String> flags = CommandWords.split(flagLine);
    if (SolverFlags.parse(flags).timeout().isPresent()
        || flags.stream().anyMatch(flag -> flag.startsWith("--seed"))) {
      throw new IllegalArgumentException(
          "the batch sets seed and timeout, so " + name + " cannot; use --seeds and --timeout");
    }
    List<String> arguments = new ArrayList<>(flags);
    if (cold) {
      arguments.addAll(List.of("--stats", "--seed={seed}"));
    }
    List<String> heap = List.of("-Xmx" + heapMegabytes + "m");
    return new Contestant(
        name,
        cold ? Contestant.Kind.COMMAND : Contestant.Kind.OWN_WORKER,
        ThisProgram.command(heap, cold ? Main.class : BatchWorker.class, arguments),
        "tritwise " + CommandWords.join(flags),
        ThisProgram.build());
  }

  @Override
  public void solve(Request request) {
    flags.accept("--seed=" + request.seed());
    SolverOptions options = flags.options();
    ByteArrayInputStream script = new ByteArrayInputStream(request.bytes());
    ScriptListener listener =
        new ScriptListener() {
          @Override
          public void result(Result result) {
            pass(result, request);
          }

          @Override
          public void error(String message) {
            request.fail(message);
          }
        };
    request.timed(
        () ->
            Interpreter.run(
                script, "script", options, Budget.ofTimeout(request.timeout()), listener));
  }

  private static void pass(Result result, Request request) {
    request.respond(result.answer().toString());
    result.decidedBy().ifPresent(stage -> request.decidedBy(stage.toString()));
    request.worked(
        new Work(
            result.count(Counter.MOVES),
            result.count(Counter.PROPAGATIONS),
            result.count(Counter.UPDATES),
            result.count(Counter.SEARCH_MICROSECONDS)));
    if (result.reason().equals(Optional.of(UnknownReason.MEMOUT))) {
      request.ranOutOfMemory();
    }
  }
}
