package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.tritwise.bench.internal.results.Work;
import org.tritwise.bench.internal.worker.Request;
import org.tritwise.bench.internal.worker.Worker;

/** A worker that does what the first line of a script tells it. Its engine is its process id. */
public final class ActingWorker {
  private ActingWorker() {}

  static Contestant contestant(String name) {
    List<String> command = ThisProgram.command(List.of("-Xmx32m"), ActingWorker.class, List.of());
    return new Contestant(name, Contestant.Kind.OWN_WORKER, command, "actor", "");
  }

  public static void main(String[] arguments) throws IOException {
    Worker.serve(ActingWorker::act, System.in, System.out);
  }

  private static void act(Request request) {
    switch (request.text().lines().findFirst().orElseThrow()) {
      case "; crash" -> Runtime.getRuntime().halt(3);
      case "; hang" -> sleepUntil(System.nanoTime() + Long.MAX_VALUE / 2);
      case "; hog" -> request.respond("" + new long[100_000_000].length);
      case "; late" ->
          request.timed(() -> sleepUntil(System.nanoTime() + request.timeout().toNanos() + 10_000));
      default -> {}
    }
    request.respond("sat");
    request.decidedBy("pid " + ProcessHandle.current().pid());
    request.worked(new Work(request.seed(), 2, 3, 4));
  }

  private static void sleepUntil(long nanos) {
    while (nanos - System.nanoTime() > 0) {
      LockSupport.parkNanos(nanos - System.nanoTime());
    }
  }
}
