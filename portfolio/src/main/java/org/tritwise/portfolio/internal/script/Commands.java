package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.core.internal.smtlib.Token;
import org.tritwise.ls.SearchOptions;
import org.tritwise.portfolio.SolverOptions;

/**
 * What each command does, and the state that lasts until {@code reset}. A command is read up to its
 * closing parenthesis before it takes effect.
 */
final class Commands {
  final Settings settings = new Settings();
  final Queries queries;

  private final Lexer lexer;
  private final ScriptReader reader;
  private final Setup setup;
  private final ScriptListener listener;
  private final AssertionStack stack;

  Commands(Lexer lexer, ScriptReader reader, Terms terms, Setup setup, ScriptListener listener) {
    this.lexer = lexer;
    this.reader = reader;
    this.setup = setup;

    this.listener = listener;
    this.stack = new AssertionStack(setup.options());
    this.queries = new Queries(lexer, reader, terms, stack, settings, setup);
  }

  static boolean isCheck(String command) {
    return command.equals("check-sat") || command.equals("check-sat-assuming");
  }

  /** Z3's {@code eval} counts, although only a fallback can answer it. */
  static boolean isQuery(String command) {
    return command.startsWith("get-") || command.equals("echo") || command.equals("eval");
  }

  /** Runs any command but {@code reset} and {@code exit}, from after its name. */
  void execute(String command) throws IOException {
    if (isQuery(command)) {
      listener.reply(queries.reply(command));
    } else if (isCheck(command)) {
      check(assumptions(command), setup.checkBudget().get());
    } else if (change(command)) {
      succeed();
    } else {
      listener.reply(Queries.UNSUPPORTED);
    }
  }

  /** Stands in for a command that the budget leaves no time to read. */
  void forgo(String command, UnknownReason reason) throws IOException {
    lexer.skipArguments();
    if (isCheck(command)) {
      giveUp(reason);
    } else if (isQuery(command)) {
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
      case "declare-sort", "declare-sort-parameter", "declare-datatype", "declare-datatypes" -> {}
      case "exit" -> {}
      case "check-sat", "check-sat-assuming" -> queries.forgetCheck();
      case "assert", "define-fun-rec", "define-funs-rec" -> {
        queries.forgetCheck();
        stack.noteRejectedAssertion();
      }
      default -> {
        boolean nothingToPop = command.equals("pop") && stack.levels() == 0;
        if (!nothingToPop && !isQuery(command) && !command.startsWith("set-")) {
          queries.forgetCheck();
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

  AssertionStack stack() {
    return stack;
  }

  /** Reads the rest of a check, and gives what it assumes, each named by its text. */
  List<Named> assumptions(String check) throws IOException {
    List<Named> assumptions = new ArrayList<>();
    if (check.equals("check-sat-assuming")) {
      lexer.expect(Token.OPEN, "a list of assumptions");
      while (lexer.peek() != Token.CLOSE) {
        lexer.startTranscript();
        Term formula = reader.formula();
        assumptions.add(new Named(lexer.endTranscript(), formula));
      }
      lexer.close();
    }
    lexer.close();
    return assumptions;
  }

  void check(List<Named> assumptions, Budget budget) {
    try {
      answer(stack.check(assumptions, budget), assumptions);
    } catch (UncheckedIOException e) {
      throw lexer.error(String.valueOf(e.getMessage()));
    }
  }

  void giveUp(UnknownReason reason) {
    answer(Result.unknown(reason, Map.of()), List.of());
  }

  void answer(Result result, List<Named> assumptions) {
    queries.noteCheck(result, assumptions);
    Replies.result(listener, result);
  }

  /** Runs a command that has no reply of its own; false if it sets an unsupported option. */
  boolean change(String command) throws IOException {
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
      case "set-option" -> {
        return setOption();
      }
      case "set-logic" -> {
        lexer.expect(Token.SYMBOL, "the name of a logic");
        lexer.close();
      }
      case "set-info" -> {
        lexer.expect(Token.KEYWORD, "a keyword");
        lexer.skipArguments();
      }
      case "declare-sort",
          "declare-sort-parameter",
          "declare-datatype",
          "declare-datatypes",
          "define-fun-rec",
          "define-funs-rec" -> {
        ScriptError error = lexer.error(command + " is not supported");
        reader.skipUnsupported();
        throw error;
      }
      default -> throw lexer.unexpected("a command");
    }
    return true;
  }

  private void assertFormula() throws IOException {
    queries.forgetCheck();
    int mark = reader.declarations().size();
    Term formula = reader.formula();
    lexer.close();
    stack.add(formula, nameOf(formula, mark));
  }

  /** A label around the whole formula is the last one to be read. */
  private @Nullable String nameOf(Term formula, int mark) {
    List<Named> labels = reader.declarations().labelsFrom(mark);
    if (labels.isEmpty()) {
      return null;
    }
    Named outermost = labels.get(labels.size() - 1);
    return outermost.term().equals(formula) ? outermost.name() : null;
  }

  private void push() throws IOException {
    stack.push(levelCount(), reader.declarations().size());
    queries.forgetCheck();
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
    queries.forgetCheck();
  }

  private int levelCount() throws IOException {
    int count = lexer.peek() == Token.CLOSE ? 1 : lexer.numeral("a number of levels");
    lexer.close();
    return count;
  }

  private void resetAssertions() throws IOException {
    lexer.close();
    stack.clear();
    undeclareFrom(0);
    queries.forgetCheck();
  }

  private void undeclareFrom(int mark) {
    if (!settings.declaresGlobally()) {
      reader.declarations().dropFrom(mark);
    }
  }

  private boolean setOption() throws IOException {
    lexer.expect(Token.KEYWORD, "a keyword");
    String option = lexer.text();
    boolean supported = settings.set(option, lexer);
    if (option.equals(Settings.SEED)) {
      SolverOptions given = setup.options();
      SearchOptions search = given.search().toBuilder().seed(settings.seed()).build();
      stack.reconfigure(given.toBuilder().search(search).build());
    }
    return supported;
  }
}
