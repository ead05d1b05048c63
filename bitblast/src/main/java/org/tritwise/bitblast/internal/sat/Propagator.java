package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.CURSOR;
import static org.tritwise.bitblast.internal.sat.Arena.HEADER;

import org.tritwise.core.internal.engine.Meter;

/**
 * Unit propagation with two watched literals. It allocates only when a watch list outgrows itself.
 */
final class Propagator {
  /**
   * A power of two. The caller polls after each propagation, so this is only for very long ones.
   */
  private static final int LITERALS_BETWEEN_POLLS = 1 << 8;

  /** After a conflict: a false literal of the falsified clause, and that clause as its reason. */
  int conflictLiteral;

  int conflictReason;

  private final Trail trail;
  private final Clauses clauses;

  Propagator(Trail trail, Clauses clauses) {
    this.trail = trail;
    this.clauses = clauses;
  }

  /** Returns false on a conflict, which at level 0 refutes the clauses. */
  boolean propagate(Meter meter) {
    while (trail.propagated < trail.size) {
      if ((~trail.propagated & (LITERALS_BETWEEN_POLLS - 1)) == 0) {
        meter.tick(4 * LITERALS_BETWEEN_POLLS);
      }
      if (!visitWatches(trail.literals[trail.propagated++] ^ 1)) {
        if (trail.level() == 0) {
          clauses.refute();
        }
        return false;
      }
    }
    return true;
  }

  private boolean visitWatches(int falsified) {
    byte[] values = trail.values;
    Arena arena = clauses.arena;
    LiteralLists watches = clauses.watches;
    int[] list = watches.page(falsified);
    int start = watches.start(falsified);
    int end = watches.end(falsified);
    int ticks = 1 + ((end - start) >> 4);
    int read = start;
    int write = start;
    boolean consistent = true;
    while (read < end) {
      int blocker = list[read];
      int clause = list[read + 1];
      read += 2;
      list[write] = blocker;
      list[write + 1] = clause;
      write += 2;
      int value = values[blocker];
      if (value > 0) {
        continue;
      }
      int implied = blocker;
      int reason = ~falsified;
      if (clause != Clauses.BINARY) {
        ticks++;
        int[] words = arena.page(clause);
        int first = Arena.first(clause);
        implied = words[first] ^ words[first + 1] ^ falsified;
        value = values[implied];
        if (value > 0) {
          list[write - 2] = implied;
          continue;
        }
        int at = findUnfalsified(words, values, first - HEADER);
        if (at >= 0) {
          int replacement = words[at];
          if (values[replacement] > 0) {
            list[write - 2] = replacement;
            continue;
          }
          words[first] = implied;
          words[first + 1] = replacement;
          words[at] = falsified;
          watches.add(replacement, implied, clause);
          write -= 2;
          ticks++;
          continue;
        }
        reason = clause;
      }
      if (value < 0) {
        conflictLiteral = implied;
        conflictReason = reason;
        consistent = false;
        System.arraycopy(list, read, list, write, end - read);
        write += end - read;
        break;
      }
      trail.assign(implied, reason);
      ticks++;
    }
    watches.truncate(falsified, write - start);
    clauses.ticks += ticks;
    return consistent;
  }

  /**
   * Resumes where the last search stopped, which keeps long clauses from costing quadratic time.
   */
  private static int findUnfalsified(int[] words, byte[] values, int header) {
    int first = header + HEADER;
    int end = first + words[header];
    int start = first + words[header + CURSOR];
    int at = start;
    do {
      if (values[words[at]] >= 0) {
        words[header + CURSOR] = at - first;
        return at;
      }
      if (++at == end) {
        at = first + 2;
      }
    } while (at != start);
    return -1;
  }
}
