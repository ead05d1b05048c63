package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.CURSOR;
import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;
import static org.tritwise.bitblast.internal.sat.Arena.LEARNT;

import java.util.BitSet;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/**
 * The detached clauses that were not learnt, listed under each of their literals. The lists are the
 * idle watch lists, and drop garbage when they are next read.
 */
final class Occurrences {
  private final Trail trail;
  private final Clauses clauses;
  private final Arena arena;
  private final LiteralLists lists;
  private final BitSet touched;
  private final IntList scratch = new IntList();
  private final Meter meter;
  private int settled;

  /** Sets a variable in {@code touched} whenever one of its clauses changes. */
  Occurrences(Trail trail, Clauses clauses, BitSet touched, Meter meter) {
    this.trail = trail;
    this.clauses = clauses;
    this.arena = clauses.arena;
    this.lists = clauses.watches;
    this.touched = touched;
    this.meter = meter;
    clauses.detach(meter);
    for (int clause = 0; clause < arena.top; clause = arena.next(clause)) {
      meter.tick();
      if (!arena.hasAny(clause, GARBAGE | LEARNT)) {
        connect(clause);
      }
    }
    propagate();
  }

  /** An upper bound on the clauses with the literal. */
  int count(int literal) {
    return lists.size(literal);
  }

  /** Copies the clauses with the literal, so that the caller may change them as it goes. */
  void collect(int literal, IntList into) {
    int[] list = lists.page(literal);
    int start = lists.start(literal);
    clauses.ticks += 1 + lists.size(literal);
    into.clear();
    for (int i = start, end = lists.end(literal); i < end; i++) {
      if (!arena.hasAny(list[i], GARBAGE)) {
        list[start + into.size()] = list[i];
        into.add(list[i]);
      }
    }
    lists.truncate(literal, into.size());
  }

  /** A bit for each variable of the clause, modulo 32. */
  int signature(int clause) {
    return arena.header(clause, CURSOR);
  }

  /** Adds an implied clause. Call {@link #propagate} before relying on the lists again. */
  void add(IntList literals) {
    clauses.prove(literals);
    int clause = arena.append(literals.items(), 0, literals.size(), 0);
    connect(clause);
    touch(clause);
    assignIfUnit(clause);
  }

  void remove(int clause) {
    arena.set(clause, GARBAGE);
    touch(clause);
  }

  /** Drops a literal that the clause is known to hold without. */
  void strengthen(int clause, int literal) {
    touch(clause);
    scratch.clear();
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      if (words[at] != literal) {
        scratch.add(words[at]);
      }
    }
    clauses.prove(scratch);
    clauses.disprove(arena, clause);
    System.arraycopy(scratch.items(), 0, arena.page(clause), Arena.first(clause), scratch.size());
    arena.dropLastLiteral(clause);
    lists.remove(literal, clause);
    sign(clause);
    assignIfUnit(clause);
  }

  /** Takes the fixed variables out of the listed clauses. */
  void propagate() {
    while (settled < trail.size && !clauses.refuted) {
      meter.tick(8);
      int literal = trail.literals[settled++];
      IntList affected = new IntList();
      collect(literal, affected);
      while (!affected.isEmpty()) {
        remove(affected.pop());
      }
      collect(literal ^ 1, affected);
      while (!affected.isEmpty() && !clauses.refuted) {
        strengthen(affected.pop(), literal ^ 1);
      }
    }
  }

  private void assignIfUnit(int clause) {
    if (arena.size(clause) == 1) {
      arena.set(clause, GARBAGE | Arena.STASHED);
      clauses.addAtRoot(arena.page(clause), Arena.first(clause), 1, 0);
    }
  }

  private void connect(int clause) {
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      lists.add(words[at], clause);
    }
    sign(clause);
  }

  private void sign(int clause) {
    int signature = 0;
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      signature |= 1 << (words[at] >> 1);
    }
    arena.setHeader(clause, CURSOR, signature);
  }

  private void touch(int clause) {
    int[] words = arena.page(clause);
    for (int at = Arena.first(clause), end = arena.end(clause); at < end; at++) {
      touched.set(words[at] >> 1);
    }
  }
}
