package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.core.internal.smtlib.Token;
import org.tritwise.core.internal.util.Names;
import org.tritwise.portfolio.Solver;

/** The commands that only ask. No reply has a blank line or a space before ')'. */
final class Queries {
  static final String UNSUPPORTED = "unsupported";

  private final Lexer lexer;
  private final ScriptReader reader;
  private final Terms terms;
  private final AssertionStack stack;
  private final Settings settings;
  private final Setup setup;

  /** The outcome of the last check, until the assertions change. */
  private @Nullable Result last;

  private List<Named> assumed = List.of();

  /** Kept, so that the assertions of one reply and the assumptions of another form one core. */
  private @Nullable Set<Term> core;

  Queries(
      Lexer lexer,
      ScriptReader reader,
      Terms terms,
      AssertionStack stack,
      Settings settings,
      Setup setup) {
    this.lexer = lexer;
    this.reader = reader;
    this.terms = terms;
    this.stack = stack;
    this.settings = settings;
    this.setup = setup;
  }

  void noteCheck(Result result, List<Named> assumptions) {
    last = result;
    assumed = assumptions;
    core = null;
  }

  void forgetCheck() {
    last = null;
  }

  boolean hasModel() {
    return last != null && last.isSat();
  }

  /** Reads the rest of a query. */
  String reply(String command) throws IOException {
    String reply =
        switch (command) {
          case "get-model" -> ModelText.definitions(lastModel(), reader.declarations().variables());
          case "get-value" -> values();
          case "get-assignment" -> assignment();
          case "get-assertions" -> assertions();
          case "get-unsat-core" -> inCore(stack.namedAssertions(), Names::symbol);
          case "get-unsat-assumptions" -> inCore(assumed, text -> text);
          case "get-qe" -> withoutQuantifiers(reader.term()).toString();
          case "get-info" -> info(keyword());
          case "get-option" -> Objects.requireNonNullElse(settings.get(keyword()), UNSUPPORTED);
          case "get-proof" -> throw lexer.error("get-proof is not supported");
          case "echo" -> {
            lexer.expect(Token.STRING, "a string");
            yield lexer.text();
          }
          default -> throw lexer.unexpected("a command");
        };
    lexer.close();
    return reply;
  }

  /** Assertions that hold every declared constant to its value in the model. */
  String modelAsAssertions() {
    return ModelText.assertions(lastModel(), reader.declarations().variables());
  }

  /** Echoes each term as it was written, since its expansion could be far longer. */
  private String values() throws IOException {
    Model model = lastModel();
    List<Named> asked = new ArrayList<>();
    lexer.expect(Token.OPEN, "a list of terms");
    while (lexer.peek() != Token.CLOSE) {
      lexer.startTranscript();
      Term term = reader.term();
      asked.add(new Named(lexer.endTranscript(), evaluable(term, model)));
    }
    lexer.close();
    return ModelText.pairs(model, asked, setup.budget());
  }

  private String assignment() {
    Model model = lastModel();
    List<Named> formulas = new ArrayList<>();
    for (Named label : reader.declarations().labels()) {
      if (label.term().sort().isBool()) {
        formulas.add(new Named(Names.symbol(label.name()), evaluable(label.term(), model)));
      }
    }
    return ModelText.pairs(model, formulas, setup.budget());
  }

  /** A term without quantifiers that has the same value in the model. */
  private Term evaluable(Term term, Model model) {
    if (!term.hasQuantifier()) {
      return term;
    }
    if (stack.problem(assumed).contains(term)) {
      return terms.bool(true);
    }
    Map<Term, Term> values = new HashMap<>();
    for (Named variable : reader.declarations().variables()) {
      BitVector value = model.valueOf(variable.term());
      boolean isBool = variable.term().sort().isBool();
      values.put(variable.term(), isBool ? terms.bool(value.bit(0)) : terms.constant(value));
    }
    return withoutQuantifiers(terms.substitute(term, values));
  }

  private Term withoutQuantifiers(Term term) {
    Budget budget = setup.checkBudget().get();
    Optional<Term> equivalent = new Solver(stack.options()).eliminateQuantifiers(term, budget);
    if (equivalent.isEmpty()) {
      String reason = budget.stopReason().map(stop -> ": " + stop).orElse("");
      throw lexer.error("the quantifiers could not be eliminated" + reason);
    }
    return equivalent.get();
  }

  private String assertions() {
    StringJoiner formulas = list();
    for (Term assertion : stack.problem(List.of())) {
      formulas.add(assertion.toString());
    }
    return formulas.toString();
  }

  /** A formula that has several names is listed under the first. */
  private String inCore(List<Named> candidates, UnaryOperator<String> spelling) {
    var unused = lastResult(Answer.UNSAT, "core");
    if (core == null) {
      core = stack.core(setup.checkBudget().get());
    }
    Set<Term> unlisted = new HashSet<>(core);
    StringJoiner names = list();
    for (Named candidate : candidates) {
      if (unlisted.remove(candidate.term())) {
        names.add(spelling.apply(candidate.name()));
      }
    }
    return names.toString();
  }

  private String info(String key) {
    return switch (key) {
      case ":name" -> "(:name \"Tritwise\")";
      case ":authors" -> "(:authors \"The Tritwise project\")";
      case ":version" -> "(:version " + Names.string(Version.number()) + ")";
      case ":error-behavior" -> "(:error-behavior continued-execution)";
      case ":assertion-stack-levels" -> "(:assertion-stack-levels " + stack.levels() + ")";
      case ":all-statistics" -> statistics();
      case ":reason-unknown" -> {
        if (last == null || last.reason().isEmpty()) {
          throw lexer.error("the last check did not answer unknown");
        }
        yield "(:reason-unknown " + last.reason().get() + ")";
      }
      default -> UNSUPPORTED;
    };
  }

  private String statistics() {
    StringJoiner counts = list();
    for (Counter counter : Counter.values()) {
      counts.add(":" + counter + " " + (last == null ? 0 : last.count(counter)));
    }
    return counts.toString();
  }

  private String keyword() throws IOException {
    lexer.expect(Token.KEYWORD, "a keyword");
    return lexer.text();
  }

  private Model lastModel() {
    return lastResult(Answer.SAT, "model").model();
  }

  private Result lastResult(Answer needed, String what) {
    if (last == null) {
      throw lexer.error("there is no " + what + ": the current assertions have not been checked");
    }
    if (last.answer() != needed) {
      throw lexer.error("there is no " + what + ": the last check answered " + last.answer());
    }
    return last;
  }

  private static StringJoiner list() {
    return new StringJoiner(" ", "(", ")");
  }
}
