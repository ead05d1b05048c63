package org.tritwise.core.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;
import org.tritwise.core.internal.util.Names;

/** A name and what it means now. The lexer interns these, so resolving a name is a field read. */
final class Symbol {
  final byte[] bytes;
  final int hash;
  final String name;
  final @Nullable Operator builtIn;

  /** The innermost binding by a let or a parameter list. */
  @Nullable Term local;

  /** Tells which let or parameter list bound this name last, to find one that does so twice. */
  long binder;

  /** A {@link Term}, an {@link Operator} or a {@link Refused}, if a command gave this a meaning. */
  @Nullable Object global;

  /** A {@link SortReader.Alias} or a {@link Refused}, if a command named a sort so. */
  @Nullable Object sort;

  Symbol(byte[] bytes, int hash) {
    this.bytes = bytes;
    this.hash = hash;
    this.name = Encoding.decode(bytes);
    this.builtIn = BuiltIn.named(name);
  }

  @Override
  public String toString() {
    return Names.symbol(Lexer.abbreviate(name));
  }

  /** The meaning of a name whose declaration failed: any use of it is an error too. */
  enum Refused {
    DECLARATION
  }
}
