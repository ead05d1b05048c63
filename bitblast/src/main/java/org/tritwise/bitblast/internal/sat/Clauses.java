package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.FLAGS;
import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;
import static org.tritwise.bitblast.internal.sat.Arena.LEARNT;
import static org.tritwise.bitblast.internal.sat.Arena.STASHED;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/**
 * The clause database. A watch is a blocking literal and a clause. A binary clause lives in its two
 * watches alone, and is never forgotten. The simplifiers {@link #detach} all clauses, work on the
 * arena, and {@link #attach} them again.
 */
final class Clauses {
  /** In place of a clause in a watch: the blocking literal is the rest of the clause. */
  static final int BINARY = -1;

  private static final int NONE = -1;

  final Arena arena = new Arena();
  final LiteralLists watches = new LiteralLists();

  /** The empty clause was derived. */
  boolean refuted;

  /** Deterministic effort so far, of search and simplification: about one per cache line. */
  long ticks;

  /** No learnt clause comes before this address. */
  int learntStart;

  private final Trail trail;
  private final @Nullable Proof proof;
  private final IntList scratch = new IntList();
  private int provedUnits;
  private boolean detached;

  // A spent budget can stop both ways of moving the clauses. The next attach goes on from here.
  private int nextToDetach = NONE;
  private @Nullable Arena attaching;
  private int pass;
  private int nextToAttach;

  Clauses(Trail trail, @Nullable Proof proof) {
    this.trail = trail;
    this.proof = proof;
  }

  /** Sorts a clause and drops repeated literals. Returns false if it is a tautology. */
  static boolean normalise(IntList literals) {
    literals.sort();
    int kept = 0;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (kept == 0 || literals.get(kept - 1) >> 1 != literal >> 1) {
        literals.set(kept++, literal);
      } else if (literals.get(kept - 1) != literal) {
        return false;
      }
    }
    literals.truncate(kept);
    return true;
  }

  /** Adds a clause of distinct variables at level 0, without its false literals. */
  void addAtRoot(int[] literals, int from, int size, int flags) {
    scratch.clear();
    for (int i = from; i < from + size; i++) {
      int value = trail.values[literals[i]];
      if (value > 0) {
        return;
      }
      if (value == 0) {
        scratch.add(literals[i]);
      }
    }
    if (scratch.size() < size) {
      prove(scratch);
      disprove(literals, from, size);
    }
    if (scratch.isEmpty()) {
      refute();
    } else if (scratch.size() == 1) {
      trail.assign(scratch.get(0), Trail.NO_REASON);
    } else {
      add(scratch, flags);
    }
  }

  /** Watches the first two literals, and returns the clause as a reason for the first. */
  int add(IntList literals, int flags) {
    if (literals.size() == 2) {
      watch(literals.get(0), literals.get(1), BINARY);
      return ~literals.get(1);
    }
    boolean allOriginal = learntStart == arena.top && (flags & LEARNT) == 0;
    int clause = arena.append(literals.items(), 0, literals.size(), flags);
    if (allOriginal) {
      learntStart = arena.top;
    }
    watch(literals.get(0), literals.get(1), clause);
    return clause;
  }

  /** Takes an attached clause out of the search. */
  void remove(int clause) {
    arena.set(clause, GARBAGE);
    for (int i = 0; i < 2; i++) {
      unwatch(arena.literal(clause, i), clause, clause + 1);
    }
  }

  private boolean hasRemovedVariable(Arena from, int clause) {
    for (int i = 0; i < from.size(clause); i++) {
      if (trail.removed[from.literal(clause, i) >> 1]) {
        return true;
      }
    }
    return false;
  }

  /** About the effort of one pass over the variables and the clauses that were not learnt. */
  long size() {
    return learntStart + 4L * trail.variables;
  }

  void refute() {
    refuted = true;
    scratch.clear();
    prove(scratch);
  }

  void prove(IntList literals) {
    if (proof != null) {
      proof.add(literals.items(), 0, literals.size());
    }
  }

  /** Frees the garbage among the learnt clauses, at level 0, and touches no other watch list. */
  void collectLearnt() {
    proveUnits();
    BitSet swept = new BitSet();
    for (int clause = learntStart; clause < arena.top; clause = arena.next(clause)) {
      for (int i = 0; i < 2; i++) {
        int literal = arena.literal(clause, i);
        if (!swept.get(literal)) {
          swept.set(literal);
          unwatch(literal, learntStart, arena.top);
        }
      }
    }
    int kept = learntStart;
    for (int clause = learntStart, next; clause < arena.top; clause = next) {
      next = arena.next(clause);
      if (arena.hasAny(clause, GARBAGE)) {
        disprove(arena, clause);
      } else {
        watch(arena.literal(clause, 0), arena.literal(clause, 1), kept);
        kept = arena.moveDown(clause, kept);
      }
    }
    arena.top = kept;
  }

  /** Moves the binary clauses into the arena, and empties the watch lists. */
  void detach(Meter meter) {
    detached = true;
    proveUnits();
    nextToDetach = 0;
    finishDetaching(meter);
  }

  private void finishDetaching(Meter meter) {
    int[] pair = new int[2];
    for (; nextToDetach < 2 * trail.variables; nextToDetach++) {
      int literal = nextToDetach;
      int[] list = watches.page(literal);
      meter.tick(1 + watches.size(literal));
      for (int i = watches.start(literal); i < watches.end(literal); i += 2) {
        if (list[i + 1] == BINARY && literal < list[i]) {
          pair[0] = literal;
          pair[1] = list[i];
          arena.append(pair, 0, 2, 0);
        }
      }
      watches.truncate(literal, 0);
    }
    nextToDetach = NONE;
  }

  /**
   * If detached, rebuilds the arena and the watches without garbage, fixed or removed variables.
   */
  void attach(Meter meter) {
    if (nextToDetach != NONE) {
      finishDetaching(meter);
    }
    if (detached) {
      startAttaching();
    }
    if (attaching != null) {
      finishAttaching(attaching, meter);
    }
  }

  private void startAttaching() {
    detached = false;
    proveUnits();
    watches.clear();
    attaching = arena.takeAll();
    learntStart = 0;
    trail.propagated = trail.size;
    pass = 0;
    nextToAttach = 0;
  }

  private void finishAttaching(Arena old, Meter meter) {
    // Binary clauses come first in the watch lists, and learnt ones last in the arena.
    for (; pass < 3; pass++, nextToAttach = 0) {
      for (; nextToAttach < old.top && !refuted; nextToAttach = old.next(nextToAttach)) {
        meter.tick();
        int clause = nextToAttach;
        int size = old.size(clause);
        if (pass != (size <= 2 ? 0 : old.hasAny(clause, LEARNT) ? 2 : 1)) {
          continue;
        }
        if (!old.hasAny(clause, GARBAGE) && !hasRemovedVariable(old, clause)) {
          addAtRoot(old.page(clause), Arena.first(clause), size, old.header(clause, FLAGS));
        } else if (!old.hasAny(clause, STASHED)) {
          disprove(old, clause);
        }
      }
    }
    ticks += old.top / 2;
    attaching = null;
  }

  private void unwatch(int literal, int from, int to) {
    int[] list = watches.page(literal);
    int start = watches.start(literal);
    int kept = start;
    for (int i = start, end = watches.end(literal); i < end; i += 2) {
      if (list[i + 1] < from || list[i + 1] >= to) {
        list[kept++] = list[i];
        list[kept++] = list[i + 1];
      }
    }
    watches.truncate(literal, kept - start);
  }

  private void watch(int first, int second, int clause) {
    watches.add(first, second, clause);
    watches.add(second, first, clause);
  }

  void disprove(Arena from, int clause) {
    disprove(from.page(clause), Arena.first(clause), from.size(clause));
  }

  private void disprove(int[] literals, int from, int size) {
    if (proof != null) {
      proof.delete(literals, from, size);
    }
  }

  /** Fixed literals enter the proof before their reasons can leave it. */
  private void proveUnits() {
    for (; proof != null && provedUnits < trail.size; provedUnits++) {
      proof.add(trail.literals, provedUnits, 1);
    }
  }
}
