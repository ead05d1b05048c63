package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.FLAGS;
import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;

import java.util.BitSet;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;

/**
 * Literals on a cycle of binary clauses are equivalent. This finds the cycles with Tarjan's
 * algorithm, and replaces each literal by the least of its component. One object serves one run.
 */
final class EquivalentLiterals {
  private static final int DONE = Integer.MAX_VALUE;

  private final Trail trail;
  private final Clauses clauses;
  private final int[] representatives;

  /** By literal: the earliest visit it reaches; 0 before its own visit. */
  private final int[] lowLinks;

  /** The search path: a literal, the number of its visit, and its next watch. */
  private final IntList path = new IntList();

  private final IntList unplaced = new IntList();
  private final IntList scratch = new IntList();
  private int visits;

  EquivalentLiterals(Trail trail, Clauses clauses, Meter meter) {
    this.trail = trail;
    this.clauses = clauses;
    representatives = new int[2 * trail.variables];
    meter.tick(trail.variables);
    lowLinks = new int[2 * trail.variables];
  }

  /** Needs level 0, and leaves the clauses detached if it finds anything. */
  void substitute(BitSet frozen, Reconstruction reconstruction, Meter meter) {
    for (int literal = 0; literal < lowLinks.length; literal++) {
      if (lowLinks[literal] == 0 && trail.isOpen(literal >> 1)) {
        search(literal, meter);
      }
    }
    clauses.ticks += 2L * visits;
    BitSet replaced = new BitSet();
    for (int variable = 0; variable < trail.variables; variable++) {
      int literal = 2 * variable;
      if (!trail.isOpen(variable) || representatives[literal] == literal) {
        if (trail.isOpen(variable) && representatives[literal ^ 1] == literal) {
          refuteThrough(literal);
          return;
        }
      } else if (!frozen.get(variable)) {
        replaced.set(variable);
      }
    }
    if (!replaced.isEmpty()) {
      replace(replaced, reconstruction, meter);
    }
  }

  private void search(int root, Meter meter) {
    enter(root);
    while (!path.isEmpty()) {
      meter.tick();
      int literal = path.get(path.size() - 3);
      int[] list = clauses.watches.page(literal ^ 1);
      int end = clauses.watches.end(literal ^ 1);
      int at = path.last();
      for (; at < end; at += 2) {
        if (list[at + 1] == Clauses.BINARY && trail.values[list[at]] == 0) {
          if (lowLinks[list[at]] == 0) {
            break;
          }
          lowLinks[literal] = Math.min(lowLinks[literal], lowLinks[list[at]]);
        }
      }
      if (at < end) {
        path.set(path.size() - 1, at);
        enter(list[at]);
      } else {
        if (lowLinks[literal] == path.get(path.size() - 2)) {
          closeComponent(literal);
        }
        path.truncate(path.size() - 3);
      }
    }
  }

  private void enter(int literal) {
    lowLinks[literal] = ++visits;
    unplaced.add(literal);
    path.add(literal);
    path.add(visits);
    path.add(clauses.watches.start(literal ^ 1));
  }

  private void closeComponent(int root) {
    int start = unplaced.size();
    int least = root;
    do {
      least = Math.min(least, unplaced.get(--start));
    } while (unplaced.get(start) != root);
    while (unplaced.size() > start) {
      representatives[unplaced.last()] = least;
      lowLinks[unplaced.pop()] = DONE;
    }
  }

  private void refuteThrough(int literal) {
    scratch.clear();
    scratch.add(literal);
    clauses.prove(scratch);
    clauses.refute();
  }

  /**
   * The old clauses go with their variables, at the next attach. Until then the new ones only
   * repeat them.
   */
  private void replace(BitSet replaced, Reconstruction reconstruction, Meter meter) {
    clauses.detach(meter);
    Arena arena = clauses.arena;
    for (int clause = 0, end = arena.top; clause < end; clause = arena.next(clause)) {
      meter.tick();
      if (!arena.hasAny(clause, GARBAGE) && mentions(clause, replaced)) {
        scratch.clear();
        for (int i = 0; i < arena.size(clause); i++) {
          int literal = arena.literal(clause, i);
          scratch.add(replaced.get(literal >> 1) ? representatives[literal] : literal);
        }
        if (Clauses.normalise(scratch)) {
          clauses.prove(scratch);
          arena.append(scratch.items(), 0, scratch.size(), arena.header(clause, FLAGS));
        }
      }
    }
    for (int variable = replaced.nextSetBit(0);
        variable >= 0;
        variable = replaced.nextSetBit(variable + 1)) {
      trail.removed[variable] = true;
      for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
        scratch.clear();
        scratch.add(literal);
        scratch.add(representatives[literal] ^ 1);
        clauses.prove(scratch);
        reconstruction.stash(literal, scratch.items(), 0, 2);
      }
    }
  }

  private boolean mentions(int clause, BitSet variables) {
    for (int i = 0; i < clauses.arena.size(clause); i++) {
      if (variables.get(clauses.arena.literal(clause, i) >> 1)) {
        return true;
      }
    }
    return false;
  }
}
