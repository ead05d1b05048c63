package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.core.internal.smtlib.Token;
import org.tritwise.portfolio.SolverOptions;

/**
 * What each command does, and the state that lasts until {@code reset}. A command is read up to its
 * closing parenthesis before it takes effect.
 */
final class Commands {
  private final Lexer lexer;
  private final ScriptReader reader;
  private final Meter meter;
  private final ScriptListener listener;
  private final Settings settings = new Settings();
  private SolverOptions options;
  private AssertionStack stack;

  /** The outcome of the last check, until the assertions change. */
  private @Nullable Result last;

  Commands(Lexer lexer, Terms terms, SolverOptions options, Meter meter, ScriptListener listener) {
    this.lexer = lexer;
    this.reader = new ScriptReader(lexer, terms, meter);
    this.options = options;
    this.meter = meter;
    this.listener = listener;
    this.stack = new AssertionStack(options);
  }

  static boolean isCheck(String command) {
    return command.equals("check-sat") || command.equals("check-sat-assuming");
  }

  /** Runs any command but {@code reset} and {@code exit}, from after its name. */
  void execute(String command) throws IOException {
    String reply = query(command);
    if (reply != null) {
      lexer.close();
      listener.reply(reply);
    } else if (isCheck(command)) {
      List<Term> assumptions = assumptions(command);
      try {
        answer(stack.check(assumptions, meter.budget()));
      } catch (UncheckedIOException e) {
        throw lexer.error(String.valueOf(e.getMessage()));
      }
    } else if (command.equals("set-option") && !setOption()) {
      listener.reply(Queries.UNSUPPORTED);
    } else {
      change(command);
      succeed();
    }
  }

  /** Stands in for a command that the budget leaves no time to read. */
  void forgo(String command, UnknownReason reason) throws IOException {
    lexer.skipArguments();
    if (isCheck(command)) {
      answer(Result.unknown(reason, Map.of()));
    } else if (command.startsWith("get-")) {
      throw lexer.error(command + " was not run: " + reason);
    } else {
      succeed();
    }
  }

  /** Records which answers are in doubt now that a command was rejected. */
  void noteRejected(String command) {
    switch (command) {
      // These cannot change an answer: the reader bars later uses of a name that was refused.
      case "declare-const", "declare-fun", "define-const", "define-fun", "define-sort" -> {}
      case "declare-sort", "declare-datatype", "declare-datatypes", "echo", "exit" -> {}
      case "check-sat", "check-sat-assuming" -> last = null;
      case "assert", "define-fun-rec", "define-funs-rec" -> {
        last = null;
        stack.noteRejectedAssertion();
      }
      default -> {
        boolean nothingToPop = command.equals("pop") && stack.levels() == 0;
        if (!nothingToPop && !command.startsWith("get-") && !command.startsWith("set-")) {
          last = null;
          stack.noteLostTrack();
        }
      }
    }
  }

  void succeed() {
    if (settings.printsSuccess()) {
      listener.reply("success");
    }
  }

  /** Forgets every name, for a reset. */
  void undeclareAll() {
    reader.declarations().dropFrom(0);
  }

  List<Term> assertions() {
    return stack.assertions();
  }

  /** Reads the rest of a check, and gives what it assumes. */
  List<Term> assumptions(String check) throws IOException {
    List<Term> assumptions = new ArrayList<>();
    if (check.equals("check-sat-assuming")) {
      lexer.expect(Token.OPEN, "a list of assumptions");
      while (lexer.peek() != Token.CLOSE) {
        assumptions.add(reader.formula());
      }
      lexer.close();
    }
    lexer.close();
    return assumptions;
  }

  private @Nullable String query(String command) throws IOException {
    return switch (command) {
      case "get-model" -> Queries.model(model(), reader.declarations().variables());
      case "get-value" -> Queries.values(model(), lexer, reader);
      case "get-assignment" -> Queries.assignment(model(), reader.declarations().labels());
      case "get-assertions" -> Queries.assertions(stack.assertions());
      case "get-info" -> Queries.info(lexer, stack.levels(), last);
      case "get-option" -> Objects.requireNonNullElse(settings.get(keyword()), Queries.UNSUPPORTED);
      case "echo" -> {
        lexer.expect(Token.STRING, "a string");
        yield lexer.text();
      }
      default -> null;
    };
  }

  private void change(String command) throws IOException {
    switch (command) {
      case "assert" -> assertFormula();
      case "declare-const" -> reader.declare(false);
      case "declare-fun" -> reader.declare(true);
      case "define-const" -> reader.define(false);
      case "define-fun" -> reader.define(true);
      case "define-sort" -> reader.defineSort();
      case "push" -> push();
      case "pop" -> pop();
      case "reset-assertions" -> resetAssertions();
      case "set-option" -> {}
      case "set-logic" -> {
        lexer.expect(Token.SYMBOL, "the name of a logic");
        lexer.close();
      }
      case "set-info" -> {
        keyword();
        lexer.skipArguments();
      }
      case "declare-sort",
          "declare-datatype",
          "declare-datatypes",
          "define-fun-rec",
          "define-funs-rec",
          "get-proof",
          "get-unsat-core",
          "get-unsat-assumptions" ->
          throw lexer.error(command + " is not supported");
      default -> throw lexer.unexpected("a command");
    }
  }

  private void assertFormula() throws IOException {
    last = null;
    Term formula = reader.formula();
    lexer.close();
    stack.add(formula);
  }

  private void push() throws IOException {
    stack.push(levelCount(), reader.declarations().size());
    last = null;
  }

  private void pop() throws IOException {
    long position = lexer.position();
    int count = levelCount();
    if (count > stack.levels()) {
      throw lexer.error(position, "cannot pop " + count + " of " + stack.levels() + " levels");
    }
    if (count > 0) {
      undeclareFrom(stack.pop(count));
    }
    last = null;
  }

  private int levelCount() throws IOException {
    int count = lexer.peek() == Token.CLOSE ? 1 : lexer.numeral("a number of levels");
    lexer.close();
    return count;
  }

  private void resetAssertions() throws IOException {
    lexer.close();
    stack = new AssertionStack(options);
    undeclareFrom(0);
    last = null;
  }

  private void undeclareFrom(int mark) {
    if (!settings.declaresGlobally()) {
      reader.declarations().dropFrom(mark);
    }
  }

  private boolean setOption() throws IOException {
    String option = keyword();
    boolean supported = settings.set(option, lexer);
    if (option.equals(Settings.SEED)) {
      long seed = new BigInteger(Objects.requireNonNull(settings.get(option))).longValue();
      options = SolverFlags.withSeed(options, seed);
      stack.reconfigure(options);
    }
    return supported;
  }

  private String keyword() throws IOException {
    lexer.expect(Token.KEYWORD, "a keyword");
    return lexer.text();
  }

  private void answer(Result result) {
    last = result;
    Replies.result(listener, result);
  }

  private Model model() {
    if (last == null) {
      throw lexer.error("there is no model: the current assertions have not been checked");
    }
    if (!last.isSat()) {
      throw lexer.error("there is no model: the last check answered " + last.answer());
    }
    return last.model();
  }
}
