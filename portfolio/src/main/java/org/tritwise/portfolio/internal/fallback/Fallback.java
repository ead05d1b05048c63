package org.tritwise.portfolio.internal.fallback;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;

/**
 * Another SMT-LIB solver, started when it is first needed and kept in step with a script. Whatever
 * leaves its state in doubt ends the process, and the next call starts a new one. Calls throw
 * {@link FallbackError} or {@link BudgetSpent}.
 */
public final class Fallback implements AutoCloseable {
  private final List<String> command;
  private final Duration patience;
  private final boolean idlingIsHanging;
  private final Journal journal = new Journal();
  private @Nullable Conversation running;

  /** A command that cannot even start is not tried again. */
  private @Nullable FallbackError unusable;

  /**
   * A process must reply to its first command within {@code patience}. If {@code idlingIsHanging},
   * it may later go no longer than that without either replying or using the processor.
   */
  public Fallback(List<String> command, Duration patience, boolean idlingIsHanging) {
    this.command = List.copyOf(command);
    this.patience = patience;
    this.idlingIsHanging = idlingIsHanging;
  }

  public Journal journal() {
    return journal;
  }

  /** Starts the process unless it is running. */
  public void start(Budget budget) {
    var unused = conversation(budget);
  }

  /** Brings the process up to date, and tells whether it accepted every command in scope. */
  public boolean catchUp(Budget budget) {
    Conversation conversation = conversation(budget);
    try {
      journal.replay(commands -> conversation.exchange(commands, budget));
    } catch (FallbackError | BudgetSpent e) {
      close();
      throw e;
    }
    return journal.refusal() == null;
  }

  /** The reply to a command. An error reply is thrown. */
  public Reply ask(String request, Budget budget) {
    var unused = catchUp(budget);
    return exchange(request, budget).unlessError();
  }

  /** The answer to a check, which is sent only if the process holds every assertion. */
  public Answer check(String request, Budget budget) {
    if (!catchUp(budget)) {
      throw new FallbackError("refused an earlier command: " + journal.refusal());
    }
    Reply reply = exchange(request, budget).unlessError();
    if (reply.answer().isEmpty()) {
      close();
      throw new FallbackError(
          reply.isEmpty() ? "gave no answer" : "gave no answer, but: " + reply.complaint());
    }
    return reply.answer().get();
  }

  /** The reply to a query about a model that the assertions, for that query alone, pin down. */
  public Reply askUnder(String assertions, String query, Budget budget) {
    var unused = catchUp(budget);
    journal.push(1);
    journal.add(assertions);
    try {
      if (check("(check-sat)", budget) != Answer.SAT) {
        throw new FallbackError("did not confirm the model");
      }
      return ask(query, budget);
    } finally {
      journal.pop(1, false);
    }
  }

  private Reply exchange(String request, Budget budget) {
    try {
      return conversation(budget).exchange(request, budget);
    } catch (FallbackError | BudgetSpent e) {
      close();
      throw e;
    }
  }

  private Conversation conversation(Budget budget) {
    if (unusable != null) {
      throw unusable;
    }
    if (running != null && !journal.needsNewProcess()) {
      return running;
    }
    close();
    journal.rewind();
    try {
      Conversation started = new Conversation(command, patience, idlingIsHanging);
      running = started;
      started.greet(budget);
      return started;
    } catch (FallbackError e) {
      unusable = e;
      close();
      throw e;
    } catch (BudgetSpent e) {
      close();
      throw e;
    }
  }

  @Override
  public void close() {
    if (running != null) {
      running.close();
      running = null;
    }
  }
}
