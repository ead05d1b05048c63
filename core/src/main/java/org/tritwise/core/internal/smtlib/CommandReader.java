package org.tritwise.core.internal.smtlib;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the commands of a script, and tells a script from text of another kind. */
public final class CommandReader {
  private final Lexer lexer;
  private boolean started;
  private boolean finished;

  public CommandReader(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Reads up to the name of the next command; null at the end of the script. */
  public @Nullable String next() throws IOException {
    boolean first = !started;
    started = true;
    Token token = finished ? Token.END : lexer.next();
    if (token == Token.END) {
      finished = true;
      if (first) {
        throw lexer.error("the input holds no commands");
      }
      return null;
    }
    if (token != Token.OPEN) {
      // Text that starts so is no script at all, and the rest would only give more errors.
      finished = first;
      boolean dimacs = first && (lexer.is("c") || lexer.is("p"));
      throw dimacs
          ? lexer.error("this looks like DIMACS, but only SMT-LIB 2 is supported")
          : lexer.unexpected("'(' to start a command");
    }
    lexer.expect(Token.SYMBOL, "a command");
    if (first && lexer.is("benchmark")) {
      finished = true;
      throw lexer.error("this looks like SMT-LIB 1, but only SMT-LIB 2 is supported");
    }
    return lexer.text();
  }

  /** After an error, moves to where the next command can start. */
  public void recover() throws IOException {
    if (!finished) {
      lexer.recover();
    }
  }

  /** Ends the script here, whatever follows. */
  public void finish() {
    finished = true;
  }

  public boolean isFinished() {
    return finished;
  }
}
