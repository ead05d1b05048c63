package org.tritwise.core.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;

/** The names that commands have introduced, in order, so that a pop can take them back. */
public final class Declarations {
  /** A declared constant, or a term marked {@code :named}. */
  public record Named(String name, Term term) {}

  enum Kind {
    VARIABLE,
    LABEL,
    DEFINITION,
    SORT
  }

  private record Entry(Symbol symbol, Kind kind, Object meaning, @Nullable Object hidden) {}

  private final List<Entry> entries = new ArrayList<>();

  Declarations() {}

  /** A mark for {@link #dropFrom}. */
  public int size() {
    return entries.size();
  }

  /** Forgets all that was declared since the mark. */
  public void dropFrom(int mark) {
    while (entries.size() > mark) {
      Entry entry = entries.remove(entries.size() - 1);
      set(entry.symbol(), entry.kind(), entry.hidden());
    }
  }

  /** The declared constants, oldest first. */
  public List<Named> variables() {
    return all(Kind.VARIABLE, 0);
  }

  /** The terms marked {@code :named}, oldest first. */
  public List<Named> labels() {
    return labelsFrom(0);
  }

  /** The terms marked {@code :named} since the mark, oldest first. */
  public List<Named> labelsFrom(int mark) {
    return all(Kind.LABEL, mark);
  }

  void add(Symbol symbol, Kind kind, Object meaning) {
    entries.add(new Entry(symbol, kind, meaning, kind == Kind.SORT ? symbol.sort : symbol.global));
    set(symbol, kind, meaning);
  }

  /** Throws unless a command may give the name a meaning as a term or function. */
  static void checkFree(Lexer lexer, long position, Symbol symbol) {
    boolean taken = symbol.global != null && symbol.global != Symbol.Refused.DECLARATION;
    if (taken || symbol.name.equals("true") || symbol.name.equals("false")) {
      throw lexer.error(position, symbol + " is already declared");
    }
  }

  private static void set(Symbol symbol, Kind kind, @Nullable Object meaning) {
    if (kind == Kind.SORT) {
      symbol.sort = meaning;
    } else {
      symbol.global = meaning;
    }
  }

  private List<Named> all(Kind kind, int mark) {
    List<Named> named = new ArrayList<>();
    for (Entry entry : entries.subList(mark, entries.size())) {
      if (entry.kind() == kind && entry.meaning() instanceof Term term) {
        named.add(new Named(entry.symbol().name, term));
      }
    }
    return named;
  }
}
