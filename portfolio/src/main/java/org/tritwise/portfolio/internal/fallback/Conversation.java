package org.tritwise.portfolio.internal.fallback;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tritwise.core.Budget;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;

/**
 * Commands to one run of an SMT-LIB process, and its replies. An {@code echo} follows each batch of
 * commands and marks the end of their replies, so nothing need be known of how many there are.
 */
final class Conversation implements AutoCloseable {
  private static final int POLL_MILLISECONDS = 10;
  private static final int LAST_WORDS_MILLISECONDS = 200;
  private static final int MAX_BANNER = 1 << 20;
  private static final int MAX_REPLY = 1 << 27;

  /** A time limit that ends sooner says nothing about a process that has not spoken yet. */
  private static final long FAIR_START_NANOS = 500_000_000;

  private final ChildProcess child;
  private final Pipes pipes;
  private final long patienceNanos;
  private final boolean idlingIsHanging;

  /** No script can foresee this, and so none can make the process print it. */
  private final String mark = "tritwise-" + Long.toHexString(System.nanoTime());

  private boolean greeted;
  private long lastSignOfLife;
  private long lastLook;
  private long processorTime;

  Conversation(List<String> command, Duration patience, boolean idlingIsHanging) {
    try {
      child = new ChildProcess(command);
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw new FallbackError(
          "cannot be started: " + command.get(0) + ": " + cause.replaceFirst("^error=\\d+, ", ""));
    }
    this.pipes = new Pipes(child.process);
    this.patienceNanos = patience.toNanos();
    this.idlingIsHanging = idlingIsHanging;
  }

  /** Waits until the process shows that it speaks SMT-LIB, and drops any banner. */
  void greet(Budget budget) {
    var unused = exchange("", budget);
    greeted = true;
  }

  /** After a {@link FallbackError} or {@link BudgetSpent}, the conversation can only be closed. */
  Reply exchange(CharSequence commands, Budget budget) {
    pipes.send(commands + "\n(echo \"" + mark + "\")\n");
    lastSignOfLife = System.nanoTime();
    lastLook = lastSignOfLife;
    try {
      return awaitMark(budget);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BudgetSpent(UnknownReason.CANCELLED);
    }
  }

  private Reply awaitMark(Budget budget) throws InterruptedException {
    StringBuilder output = new StringBuilder();
    while (true) {
      // A process that has ended may have left a child that holds the pipe open.
      boolean alive = child.process.isAlive();
      String more = pipes.receive(alive ? POLL_MILLISECONDS : LAST_WORDS_MILLISECONDS);
      if (more == null ? !alive : more.isEmpty()) {
        throw ended(output);
      }
      if (more != null) {
        int from = Math.max(0, output.length() - mark.length());
        int at = output.append(more).indexOf(mark, from);
        // The standard keeps the quotes around an echo, but not every solver does.
        boolean quoted = at > 0 && output.charAt(at - 1) == '"';
        if (at >= 0 && (!quoted || at + mark.length() < output.length())) {
          return Reply.of(output.substring(0, quoted ? at - 1 : at));
        }
        if (output.length() > (greeted ? MAX_REPLY : MAX_BANNER)) {
          throw new FallbackError("prints without end: " + Reply.quoted(output.substring(0, 40)));
        }
      }
      checkTime(budget);
    }
  }

  private void checkTime(Budget budget) {
    long now = System.nanoTime();
    Optional<UnknownReason> stop = budget.stopReason();
    boolean timedOut = stop.equals(Optional.of(UnknownReason.TIMEOUT));
    if (!greeted && now - lastSignOfLife > (timedOut ? FAIR_START_NANOS : patienceNanos)) {
      throw new FallbackError("does not reply; it must read SMT-LIB from standard input");
    }
    if (stop.isPresent()) {
      throw new BudgetSpent(stop.get());
    }
    if (greeted && idlingIsHanging && now - lastLook > patienceNanos / 10) {
      lastLook = now;
      long time = child.processorTime();
      if (time < 0 || time != processorTime) {
        processorTime = time;
        lastSignOfLife = now;
      } else if (now - lastSignOfLife > patienceNanos) {
        throw new FallbackError("hangs: it neither replies nor uses the processor");
      }
    }
  }

  private FallbackError ended(StringBuilder output) throws InterruptedException {
    if (!child.ends()) {
      return new FallbackError("closed its standard output");
    }
    Reply last = Reply.of(output.toString());
    String words = last.isEmpty() ? Reply.quoted(pipes.lastDiagnostic()) : last.complaint();
    return new FallbackError(
        "ended with status " + child.process.exitValue() + (words.isEmpty() ? "" : ": " + words));
  }

  @Override
  public void close() {
    child.close();
    pipes.close();
  }
}
