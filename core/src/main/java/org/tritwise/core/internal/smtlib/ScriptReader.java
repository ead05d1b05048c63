package org.tritwise.core.internal.smtlib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.smtlib.Declarations.Kind;

/**
 * Reads terms and the commands that introduce names, each from after the command's own name. A name
 * whose command fails becomes unusable: an older meaning would not be the one intended.
 */
public final class ScriptReader {
  private final Lexer lexer;
  private final Terms terms;
  private final Meter meter;
  private final Declarations declarations = new Declarations();
  private final TermReader termReader;

  public ScriptReader(Lexer lexer, Terms terms, Meter meter) {
    this.lexer = lexer;
    this.terms = terms;
    this.meter = meter;
    this.termReader = new TermReader(lexer, terms, declarations, meter);
  }

  public Declarations declarations() {
    return declarations;
  }

  /** Reads a term of any sort. */
  public Term term() throws IOException {
    lexer.symbols().forgetUnused(meter);
    return termReader.read(List.of(), List.of(), Map.of());
  }

  /** Reads a Boolean term. */
  public Term formula() throws IOException {
    lexer.symbols().forgetUnused(meter);
    return termOf(Sort.BOOL, List.of(), List.of(), Map.of());
  }

  /**
   * Reads the rest of {@code declare-fun}, which has a parameter list, or {@code declare-const}.
   */
  public void declare(boolean hasParameterList) throws IOException {
    meter.tick(8);
    lexer.symbols().forgetUnused(meter);
    Symbol name = lexer.name("a name");
    long position = lexer.position();
    Term variable;
    try {
      if (hasParameterList) {
        lexer.expect(Token.OPEN, "a list of sorts");
        if (lexer.peek() == Token.OPEN || lexer.peek() == Token.SYMBOL) {
          throw lexer.error("declared functions with arguments are not supported");
        }
        lexer.close();
      }
      variable = terms.variable(name.name, SortReader.read(lexer));
      lexer.close();
    } catch (ScriptError e) {
      throw refuse(name, Kind.VARIABLE, e);
    }
    introduce(name, position, Kind.VARIABLE, variable);
  }

  /** Reads the rest of {@code define-fun}, which has a parameter list, or {@code define-const}. */
  public void define(boolean hasParameterList) throws IOException {
    lexer.symbols().forgetUnused(meter);
    Symbol name = lexer.name("a name");
    long position = lexer.position();
    List<Symbol> names = new ArrayList<>();
    List<Term> parameters = new ArrayList<>();
    Map<Term, Macro.Call> calls = new HashMap<>();
    Term body;
    try {
      if (hasParameterList) {
        readParameters(names, parameters);
      }
      body = termOf(SortReader.read(lexer), names, parameters, calls);
      lexer.close();
    } catch (ScriptError e) {
      throw refuse(name, Kind.DEFINITION, e);
    }
    Object meaning = names.isEmpty() ? body : new Macro(name, parameters, body, calls, meter);
    introduce(name, position, Kind.DEFINITION, meaning);
  }

  /** Reads the rest of {@code define-sort}. */
  public void defineSort() throws IOException {
    Symbol name = lexer.name("a name");
    try {
      if (name.sort instanceof SortReader.Alias || name.name.equals("Bool")) {
        throw lexer.error("the sort " + name + " is already defined");
      }
      lexer.expect(Token.OPEN, "a list of parameters");
      List<Symbol> parameters = new ArrayList<>();
      while (lexer.peek() == Token.SYMBOL) {
        parameters.add(lexer.name("a parameter"));
      }
      lexer.close();
      SortReader.Alias alias = SortReader.read(lexer, parameters);
      lexer.close();
      declarations.add(name, Kind.SORT, alias);
    } catch (ScriptError e) {
      throw refuse(name, Kind.SORT, e);
    }
  }

  /**
   * Skips a declaration of an unsupported kind. It may give an extension's name, such as {@code
   * implies}, another meaning, so those that it mentions become unusable.
   */
  public void skipUnsupported() throws IOException {
    for (Token token = lexer.next();
        token != Token.END && lexer.isInCommand();
        token = lexer.next()) {
      meter.tick();
      if (token == Token.SYMBOL) {
        Symbol name = lexer.symbol();
        if (name.global == null && BuiltIn.isExtension(name)) {
          declarations.add(name, Kind.DEFINITION, Symbol.Refused.DECLARATION);
        }
      }
    }
  }

  private void readParameters(List<Symbol> names, List<Term> parameters) throws IOException {
    lexer.expect(Token.OPEN, "a list of parameters");
    while (lexer.peek() != Token.CLOSE) {
      meter.tick(8);
      lexer.expect(Token.OPEN, "a parameter such as (name sort)");
      Symbol name = lexer.name("a name");
      names.add(name);
      parameters.add(terms.freshVariable(name.name, SortReader.read(lexer)));
      lexer.close();
    }
    lexer.close();
  }

  private Term termOf(
      Sort sort, List<Symbol> names, List<Term> parameters, Map<Term, Macro.Call> calls)
      throws IOException {
    lexer.peek();
    long position = lexer.position();
    Term term = termReader.read(names, parameters, calls);
    if (!term.sort().equals(sort)) {
      throw lexer.error(position, "expected a term of sort " + sort + ", but found " + term.sort());
    }
    return term;
  }

  private void introduce(Symbol name, long position, Kind kind, Object meaning) {
    try {
      Declarations.checkFree(lexer, position, name);
    } catch (ScriptError e) {
      // Repeating a declaration is an error, but leaves no doubt about what the name means.
      throw meaning.equals(name.global) ? e : refuse(name, kind, e);
    }
    declarations.add(name, kind, meaning);
  }

  private ScriptError refuse(Symbol name, Kind kind, ScriptError error) {
    declarations.add(name, kind, Symbol.Refused.DECLARATION);
    return error;
  }
}
