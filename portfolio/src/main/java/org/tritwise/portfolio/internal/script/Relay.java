package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.portfolio.PreSolver;
import org.tritwise.portfolio.internal.fallback.Fallback;
import org.tritwise.portfolio.internal.fallback.FallbackError;
import org.tritwise.portfolio.internal.fallback.Journal;
import org.tritwise.portfolio.internal.fallback.Reply;

/**
 * Runs commands in front of a fallback. Each is tried here first, and what is rejected here goes to
 * the fallback: only a command that both reject is an error.
 */
final class Relay {
  /** These would change how the fallback talks to us. */
  private static final Set<String> OWN_OPTIONS =
      Set.of(":print-success", ":regular-output-channel", ":diagnostic-output-channel");

  private static final Set<String> MODEL_QUERIES =
      Set.of("get-value", "get-model", "get-assignment", "eval");
  private static final Set<String> REFUTATION_QUERIES =
      Set.of("get-unsat-core", "get-unsat-assumptions", "get-proof");

  private final Commands own;
  private final Lexer lexer;
  private final Setup setup;
  private final Fallback fallback;
  private final Journal journal;
  private final ScriptListener listener;

  /** The fallback answered the last check, and the assertions have not changed since. */
  private boolean fallbackAnswered;

  Relay(Commands own, Lexer lexer, Setup setup, Fallback fallback, ScriptListener listener) {
    this.own = own;
    this.lexer = lexer;
    this.setup = setup;
    this.fallback = fallback;
    this.journal = fallback.journal();
    this.listener = listener;
    journal.reset();
  }

  /** Runs any command but {@code reset} and {@code exit}, from after its name. */
  void execute(String command) throws IOException {
    long position = lexer.position();
    try {
      if (command.startsWith("check-sat")) {
        check(command);
      } else if (isAboutCheck(command)) {
        askAboutCheck(command);
      } else if (Commands.isQuery(command)) {
        ask(command);
      } else {
        change(command);
      }
    } catch (FallbackError e) {
      throw lexer.error(position, String.valueOf(e.getMessage()));
    } catch (BudgetSpent e) {
      if (setup.budget().stopReason().isPresent()) {
        throw e;
      }
      throw lexer.error(position, "the fallback did not reply within the time limit");
    }
  }

  private void check(String command) throws IOException {
    fallbackAnswered = false;
    own.queries.forgetCheck();
    Optional<List<Named>> assumptions = readableCheck(command);
    String request = wholeCommand();
    try {
      if (assumptions.isPresent() && preSolves(assumptions.get())) {
        return;
      }
      Budget budget = budgetThere();
      if (assumptions.isPresent() && !fallback.catchUp(budget)) {
        // The script uses an operator that the fallback lacks, so nobody else can decide it.
        own.check(assumptions.get(), budget);
      } else {
        pass(fallback.check(request, budget));
      }
    } catch (BudgetSpent e) {
      own.giveUp(e.reason());
    }
  }

  /** The assumptions, if the check and all that is in scope are understood here. */
  private Optional<List<Named>> readableCheck(String command) throws IOException {
    if (journal.holdsForeign() || !Commands.isCheck(command)) {
      return Optional.empty();
    }
    try {
      return Optional.of(own.assumptions(command));
    } catch (ScriptError e) {
      return Optional.empty();
    }
  }

  private boolean preSolves(List<Named> assumptions) {
    AssertionStack stack = own.stack();
    if (!stack.supports(Answer.SAT)) {
      return false;
    }
    PreSolver preSolver = new PreSolver(stack.options().search().seed());
    Result result = preSolver.solve(stack.problem(assumptions), setup.checkBudget().get()).result();
    if (result.isSat()) {
      own.answer(result, assumptions);
    }
    return result.isSat();
  }

  /** Starting does not count against a check's limit, or a slow starter would never get going. */
  private Budget budgetThere() {
    fallback.start(setup.budget());
    return setup.checkBudget().get();
  }

  private void pass(Answer answer) {
    if (own.stack().supports(answer)) {
      fallbackAnswered = true;
      listener.fallbackAnswer(answer);
      listener.reply(answer.toString());
    } else {
      own.giveUp(UnknownReason.INCOMPLETE);
    }
  }

  private boolean isAboutCheck(String command) throws IOException {
    if (command.equals("get-info")) {
      lexer.peek();
      return lexer.is(":reason-unknown") || lexer.is(":all-statistics");
    }
    return MODEL_QUERIES.contains(command) || REFUTATION_QUERIES.contains(command);
  }

  private void askAboutCheck(String command) throws IOException {
    if (fallbackAnswered) {
      relay(fallback.ask(wholeCommand(), budgetThere()));
    } else if (!own.queries.hasModel() || !MODEL_QUERIES.contains(command)) {
      listener.reply(own.queries.reply(command));
    } else if (journal.holdsForeign() || !answersHere(command)) {
      // The model is ours, but only the fallback knows the terms or names in question.
      String values = own.queries.modelAsAssertions();
      relay(fallback.askUnder(values, wholeCommand(), budgetThere()));
    }
  }

  private void ask(String command) throws IOException {
    boolean onlyThere = command.equals("get-assertions") && journal.holdsForeign();
    if (onlyThere || !answersHere(command)) {
      relay(fallback.ask(wholeCommand(), budgetThere()));
    }
  }

  private boolean answersHere(String query) throws IOException {
    String reply;
    try {
      reply = own.queries.reply(query);
    } catch (ScriptError e) {
      return false;
    }
    if (reply.equals(Queries.UNSUPPORTED)) {
      return false;
    }
    listener.reply(reply);
    return true;
  }

  private void change(String command) throws IOException {
    switch (command) {
      case "set-info" -> own.execute(command);
      case "set-logic", "set-option" -> set(command);
      case "push", "pop", "reset-assertions" -> changeLevels(command);
      default -> {
        fallbackAnswered &= !command.startsWith("assert");
        try {
          own.change(command);
        } catch (ScriptError e) {
          changeThere(command);
          return;
        }
        journal.add(wholeCommand());
        own.succeed();
      }
    }
  }

  /** An option that is unknown here may be the fallback's, but is no reason to start it. */
  private void set(String command) throws IOException {
    lexer.peek();
    String name = command.equals("set-logic") ? command : lexer.text();
    if (OWN_OPTIONS.contains(name)) {
      own.execute(command);
    } else {
      own.change(command);
      journal.set(name, wholeCommand());
      own.succeed();
    }
  }

  private void changeLevels(String command) throws IOException {
    fallbackAnswered = false;
    long before = own.stack().levels();
    own.execute(command);
    long change = own.stack().levels() - before;
    if (command.equals("reset-assertions")) {
      journal.resetAssertions(own.settings.declaresGlobally());
    } else if (change < 0) {
      journal.pop((int) -change, own.settings.declaresGlobally());
    } else {
      journal.push((int) change);
    }
  }

  private void changeThere(String command) throws IOException {
    if (command.equals("include")) {
      throw lexer.error("include is not supported: its pushes and pops could not be kept in step");
    }
    String request = wholeCommand();
    Reply reply = fallback.ask(request, budgetThere());
    if (reply.isUnsupported()) {
      throw lexer.error("neither Tritwise nor the fallback supports this " + command);
    }
    // A command that prints, if only a warning, may have asserted something all the same.
    journal.addForeign(request);
    if (command.startsWith("assert") || command.endsWith("-rec")) {
      own.queries.forgetCheck();
    }
    relay(reply);
  }

  private void relay(Reply reply) {
    if (reply.isEmpty()) {
      own.succeed();
    } else {
      listener.reply(reply.text());
    }
  }

  private String wholeCommand() throws IOException {
    lexer.skipArguments();
    return lexer.command();
  }
}
