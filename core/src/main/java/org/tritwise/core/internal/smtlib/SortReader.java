package org.tritwise.core.internal.smtlib;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.Sort;

/** Reads sorts, and the right-hand sides of {@code define-sort}. */
final class SortReader {
  /**
   * A defined sort. As no supported sort is built from others, it is either a fixed sort or, if
   * {@code parameter} is not negative, one of its own parameters.
   */
  record Alias(int arity, Sort fixed, int parameter) {}

  private record Application(long position, Symbol name, Alias alias, List<Alias> arguments) {}

  private SortReader() {}

  static Sort read(Lexer lexer) throws IOException {
    return read(lexer, List.of()).fixed();
  }

  /** Reads a sort in which the parameters may occur. */
  static Alias read(Lexer lexer, List<Symbol> parameters) throws IOException {
    ArrayDeque<Application> open = new ArrayDeque<>(0);
    while (true) {
      Token token = lexer.next();
      Alias done;
      if (token == Token.SYMBOL) {
        done = applied(lexer, start(lexer, parameters));
      } else if (token == Token.CLOSE && !open.isEmpty()) {
        done = applied(lexer, open.pop());
      } else if (token != Token.OPEN || lexer.next() != Token.SYMBOL) {
        throw lexer.unexpected("a sort");
      } else if (lexer.is("_")) {
        done = new Alias(0, bitVector(lexer), -1);
      } else {
        open.push(start(lexer, parameters));
        continue;
      }
      if (open.isEmpty()) {
        return new Alias(parameters.size(), done.fixed(), done.parameter());
      }
      open.peek().arguments().add(done);
    }
  }

  /** Reads a numeral, and gives the bit-vector sort of that width. */
  static Sort width(Lexer lexer) throws IOException {
    int width = lexer.numeral("a width");
    try {
      return Sort.bitVector(width);
    } catch (IllegalArgumentException e) {
      throw lexer.error(String.valueOf(e.getMessage()));
    }
  }

  private static Sort bitVector(Lexer lexer) throws IOException {
    Symbol name = lexer.name("BitVec");
    if (!name.name.equals("BitVec")) {
      throw unsupported(lexer, name);
    }
    Sort sort = width(lexer);
    lexer.close();
    return sort;
  }

  private static Application start(Lexer lexer, List<Symbol> parameters) {
    Symbol name = lexer.symbol();
    int parameter = parameters.indexOf(name);
    Alias alias;
    if (parameter >= 0 || name.name.equals("Bool")) {
      alias = new Alias(0, Sort.BOOL, parameter);
    } else if (name.sort instanceof Alias defined) {
      alias = defined;
    } else {
      throw unsupported(lexer, name);
    }
    return new Application(lexer.position(), name, alias, new ArrayList<>());
  }

  private static Alias applied(Lexer lexer, Application application) {
    Alias alias = application.alias();
    int count = application.arguments().size();
    if (count != alias.arity()) {
      throw lexer.error(
          application.position(),
          "the sort " + application.name() + " has arity " + alias.arity() + ", not " + count);
    }
    boolean selects = count > 0 && alias.parameter() >= 0;
    return selects ? application.arguments().get(alias.parameter()) : alias;
  }

  private static ScriptError unsupported(Lexer lexer, Symbol name) {
    if (name.sort != null) {
      return lexer.error("the sort " + name + " cannot be used: its declaration was refused");
    }
    return lexer.error(
        name.name.equals("Array")
            ? "arrays are not supported"
            : "the sort " + name + " is not supported: use Bool or (_ BitVec n)");
  }
}
