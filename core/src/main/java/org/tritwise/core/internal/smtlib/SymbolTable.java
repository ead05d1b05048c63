package org.tritwise.core.internal.smtlib;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.util.HashIndex;

/** Finds the one {@link Symbol} for a run of bytes, without allocating if it was seen before. */
final class SymbolTable {
  private static final int MAX_TYPO_LENGTH = 200;
  private static final int FIRST_SWEEP = 1 << 14;

  private HashIndex<Symbol> symbols = new HashIndex<>();
  private int sizeToSweepAt = FIRST_SWEEP;

  Symbol intern(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i]) * 0x9e37_79b1;
    }
    for (Symbol known = symbols.first(hash); known != null; known = symbols.next()) {
      if (Arrays.equals(known.bytes, 0, known.bytes.length, bytes, from, to)) {
        return known;
      }
    }
    Symbol symbol = new Symbol(Arrays.copyOfRange(bytes, from, to), hash);
    symbols.add(symbol, hash);
    return symbol;
  }

  /**
   * Now and then drops the names without a meaning, so that a long script does not collect them.
   * The caller must hold no such symbol.
   */
  void forgetUnused(Meter meter) {
    if (symbols.size() < sizeToSweepAt) {
      return;
    }
    HashIndex<Symbol> kept = new HashIndex<>();
    for (int i = 0; i < symbols.size(); i++) {
      Symbol symbol = symbols.get(i);
      meter.tick(4);
      if (symbol.global != null || symbol.sort != null) {
        kept.add(symbol, symbol.hash);
      }
    }
    symbols = kept;
    sizeToSweepAt = FIRST_SWEEP + 4 * kept.size();
  }

  /** The name in scope that is fewest edits from a mistyped one, if any is close. */
  @Nullable String nearest(String typo) {
    if (typo.length() > MAX_TYPO_LENGTH) {
      return null;
    }
    Nearest nearest = new Nearest(typo);
    for (int i = 0; i < symbols.size(); i++) {
      Symbol symbol = symbols.get(i);
      if (symbol.local != null || symbol.global != null) {
        nearest.offer(symbol.name);
      }
    }
    for (String name : BuiltIn.names()) {
      nearest.offer(name);
    }
    return nearest.best;
  }

  private static final class Nearest {
    private final String typo;
    private int bestDistance;
    private @Nullable String best;

    Nearest(String typo) {
      this.typo = typo;
      bestDistance = Math.min(typo.length() / 2, 2) + 1;
    }

    void offer(String name) {
      if (Math.abs(name.length() - typo.length()) > bestDistance) {
        return;
      }
      int distance = distanceTo(name);
      boolean winsTie = distance == bestDistance && best != null && name.compareTo(best) < 0;
      if (distance < bestDistance || winsTie) {
        bestDistance = distance;
        best = name;
      }
    }

    /** Levenshtein's distance; a change of case is free. */
    private int distanceTo(String name) {
      int[] row = new int[name.length() + 1];
      for (int j = 0; j < row.length; j++) {
        row[j] = j;
      }
      for (int i = 0; i < typo.length(); i++) {
        int diagonal = row[0]++;
        for (int j = 1; j < row.length; j++) {
          int replaced = diagonal + (typo.regionMatches(true, i, name, j - 1, 1) ? 0 : 1);
          diagonal = row[j];
          row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
        }
      }
      return row[name.length()];
    }
  }
}
