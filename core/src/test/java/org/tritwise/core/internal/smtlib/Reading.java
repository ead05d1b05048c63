package org.tritwise.core.internal.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.tritwise.core.Budget;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;

/** Reads one term in which x and y are bytes and p is Boolean. */
final class Reading {
  private Reading() {}

  static Term term(Terms terms, String text) throws IOException {
    return term(terms, new ByteArrayInputStream(text.getBytes(UTF_8)), Budget.unlimited());
  }

  static Term term(Terms terms, InputStream text, Budget budget) throws IOException {
    Lexer lexer = new Lexer(text, "f");
    ScriptReader reader = new ScriptReader(lexer, terms, new Meter(budget));
    declare(lexer, reader, terms.variable("x", 8));
    declare(lexer, reader, terms.variable("y", 8));
    declare(lexer, reader, terms.variable("é ü", 8));
    declare(lexer, reader, terms.variable("?t1", 8));
    declare(lexer, reader, terms.variable("let", 8));
    declare(lexer, reader, terms.variable("p", Sort.BOOL));
    return reader.term();
  }

  private static void declare(Lexer lexer, ScriptReader reader, Term variable) {
    byte[] name = variable.name().getBytes(UTF_8);
    Symbol symbol = lexer.symbols().intern(name, 0, name.length);
    reader.declarations().add(symbol, Declarations.Kind.VARIABLE, variable);
  }
}
