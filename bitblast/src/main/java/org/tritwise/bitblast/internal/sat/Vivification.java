package org.tritwise.bitblast.internal.sat;

import static org.tritwise.bitblast.internal.sat.Arena.FLAGS;
import static org.tritwise.bitblast.internal.sat.Arena.GARBAGE;
import static org.tritwise.bitblast.internal.sat.Arena.LEARNT;
import static org.tritwise.bitblast.internal.sat.Arena.VIVIFIED;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.bitblast.internal.util.Sorting;
import org.tritwise.core.internal.engine.Meter;

/**
 * Shortens clauses by assuming their literals false, one by one. Once propagation conflicts or
 * makes one of them true, the literals that played no part can go. Frequent literals are assumed
 * first, so that neighbouring clauses share decisions.
 */
final class Vivification {
  private static final int MAX_SIZE = 100;

  private final Trail trail;
  private final Clauses clauses;
  private final Arena arena;
  private final Propagator propagator;
  private final DecisionTracer tracer;
  private final IntList shorter = new IntList();
  private final long[] ordered = new long[MAX_SIZE];
  private int[] frequencies = new int[0];

  Vivification(Trail trail, Clauses clauses, Propagator propagator) {
    this.trail = trail;
    this.clauses = clauses;
    this.arena = clauses.arena;
    this.propagator = propagator;
    this.tracer = new DecisionTracer(trail, clauses);
  }

  /** Works on the learnt clauses of the first two tiers, or else on the others. Needs level 0. */
  void run(boolean learnt, long effort, Meter meter) {
    IntList candidates = candidates(learnt, effort / 32, meter);
    long stopAt = clauses.ticks + effort;
    long[] schedule = schedule(candidates, meter);
    for (int i = 0; i < schedule.length && clauses.ticks < stopAt && !clauses.refuted; i++) {
      long ticksBefore = clauses.ticks;
      vivify((int) schedule[i], meter);
      meter.tick(1 + clauses.ticks - ticksBefore);
    }
    trail.backtrack(0);
  }

  /** Clauses not tried yet. When there are none, all become candidates for the next run. */
  private IntList candidates(boolean learnt, long limit, Meter meter) {
    IntList candidates = new IntList();
    int start = learnt ? clauses.learntStart : 0;
    for (int at = start; at < arena.top && candidates.size() <= limit; at = arena.next(at)) {
      meter.tick();
      if (isEligible(at, learnt) && !arena.hasAny(at, VIVIFIED)) {
        candidates.add(at);
      }
    }
    for (int at = start; at < arena.top && candidates.isEmpty(); at = arena.next(at)) {
      if (isEligible(at, learnt)) {
        arena.clear(at, VIVIFIED);
      }
    }
    return candidates;
  }

  private boolean isEligible(int clause, boolean learnt) {
    return arena.hasAny(clause, LEARNT) == learnt
        && !arena.hasAny(clause, GARBAGE)
        && arena.glue(clause) <= Reduction.SECOND_TIER
        && arena.size(clause) <= MAX_SIZE;
  }

  /** The clauses in the low halves, grouped by their first two decisions. */
  private long[] schedule(IntList candidates, Meter meter) {
    frequencies = new int[2 * trail.variables];
    for (int i = 0; i < candidates.size(); i++) {
      meter.tick();
      for (int position = 0; position < arena.size(candidates.get(i)); position++) {
        frequencies[arena.literal(candidates.get(i), position)]++;
      }
    }
    long[] keys = new long[candidates.size()];
    for (int i = 0; i < keys.length; i++) {
      meter.tick(4);
      order(candidates.get(i));
      long rarity = Integer.numberOfLeadingZeros(frequencies[(int) ordered[0]]);
      long prefix = rarity << 26 | (ordered[0] & 0xffff) << 10 | (ordered[1] & 0x3ff);
      keys[i] = prefix << 32 | candidates.get(i);
    }
    return Sorting.sorted(keys, keys.length, meter);
  }

  private void order(int clause) {
    for (int i = 0; i < arena.size(clause); i++) {
      int literal = arena.literal(clause, i);
      ordered[i] = (long) -frequencies[literal] << 32 | literal;
    }
    Arrays.sort(ordered, 0, arena.size(clause));
  }

  private void vivify(int clause, Meter meter) {
    arena.set(clause, VIVIFIED);
    order(clause);
    shorter.clear();
    int size = arena.size(clause);
    int level = 0;
    for (int i = 0; i < size; i++) {
      int literal = (int) ordered[i];
      if (level < trail.level() && trail.decisionAt(level + 1) == (literal ^ 1)) {
        level++;
        continue;
      }
      if (trail.values[literal] == 0 || trail.levels[literal >> 1] > level) {
        trail.backtrack(level++);
        trail.decide(literal ^ 1);
        if (!propagator.propagate(meter)) {
          tracer.trace(propagator.conflictLiteral, propagator.conflictReason, shorter);
          trail.backtrack(level - 1);
          replaceIfShorter(clause, meter);
          return;
        }
      } else if (trail.values[literal] > 0) {
        concludeFromTrue(clause, literal, meter);
        return;
      }
    }
    throw new AssertionError("propagation missed a falsified clause");
  }

  private void concludeFromTrue(int clause, int literal, Meter meter) {
    boolean satisfied = trail.levels[literal >> 1] == 0;
    boolean byOthers = trail.reasons[literal >> 1] != clause;
    if (!satisfied) {
      shorter.add(literal);
      tracer.trace(literal, Trail.NO_REASON, shorter);
    }
    if (satisfied
        || (byOthers
            && arena.glue(clause) > Reduction.FIRST_TIER
            && shorter.size() == arena.size(clause))) {
      clauses.remove(clause);
    } else {
      replaceIfShorter(clause, meter);
    }
  }

  private void replaceIfShorter(int clause, Meter meter) {
    if (shorter.size() >= arena.size(clause)) {
      return;
    }
    trail.backtrack(0);
    arena.lowerGlue(clause, Math.min(arena.glue(clause), shorter.size() - 1));
    int flags = arena.header(clause, FLAGS);
    clauses.remove(clause);
    clauses.prove(shorter);
    clauses.addAtRoot(shorter.items(), 0, shorter.size(), flags);
    propagator.propagate(meter);
  }
}
