package org.tritwise.bench.internal.worker;

import java.time.Duration;
import org.tritwise.bench.internal.results.Micros;
import org.tritwise.bench.internal.results.Work;
import org.tritwise.core.internal.smtlib.Encoding;

/** One script for a driver to run, and the way to reply. */
public final class Request {
  private final byte[] script;
  private final long seed;
  private final Duration timeout;
  private final StringBuilder reply = new StringBuilder();
  private long micros;

  Request(byte[] script, long seed, Duration timeout) {
    this.script = script;
    this.seed = seed;
    this.timeout = timeout;
  }

  public byte[] bytes() {
    return script;
  }

  public String text() {
    return Encoding.decode(script);
  }

  public long seed() {
    return seed;
  }

  public Duration timeout() {
    return timeout;
  }

  /** Runs the part that counts as the run's time. */
  public void timed(Runnable solving) {
    long start = System.nanoTime();
    try {
      solving.run();
    } finally {
      micros += Micros.since(start);
    }
  }

  /** Passes on SMT-LIB responses: answers and errors. */
  public void respond(String responses) {
    if (!responses.isEmpty()) {
      reply.append(responses).append('\n');
    }
  }

  public void fail(String cause) {
    respond("(error \"" + cause.replace('\n', ' ') + "\")");
  }

  public void decidedBy(String engine) {
    respond(Protocol.ENGINE + engine);
  }

  /** Adds to the counters of the run. */
  public void worked(Work work) {
    reply.append(Protocol.WORK).append(work.moves()).append(' ').append(work.propagations());
    reply.append(' ').append(work.updates()).append(' ').append(work.searchMicros()).append('\n');
  }

  public void ranOutOfMemory() {
    respond(Protocol.MEMOUT);
  }

  String reply() {
    return reply + Protocol.DONE + micros;
  }
}
