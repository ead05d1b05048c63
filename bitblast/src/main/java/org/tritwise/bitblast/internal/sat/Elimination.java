package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.bitblast.internal.util.Sorting;
import org.tritwise.core.internal.engine.Meter;

/**
 * Bounded variable elimination in rounds with subsumption (Eén and Biere). Each time nothing is
 * left to eliminate, the number of clauses that one elimination may add is doubled, up to a limit.
 */
final class Elimination {
  private final Trail trail;
  private final Clauses clauses;
  private final Reconstruction reconstruction;

  /** Variables whose clauses changed since they were last tried. */
  private final BitSet touched = new BitSet();

  private int knownVariables;
  private int slack;

  Elimination(Trail trail, Clauses clauses, Reconstruction reconstruction) {
    this.trail = trail;
    this.clauses = clauses;
    this.reconstruction = reconstruction;
  }

  /** Needs level 0, and leaves the clauses detached. */
  void run(BitSet frozen, int maxSlack, long effort, Meter meter) {
    long stopAt = clauses.ticks + effort;
    touched.set(knownVariables, trail.variables);
    knownVariables = trail.variables;
    Occurrences occurrences = new Occurrences(trail, clauses, touched, meter);
    Subsumption subsumption = new Subsumption(clauses, occurrences, trail.variables);
    Resolver resolver = new Resolver(clauses, occurrences, reconstruction, trail.variables);
    slack = Math.min(slack, maxSlack);
    int eliminatedAtSlack = 0;
    boolean changed = true;
    while (mayGoOn(stopAt)) {
      if (changed) {
        subsumeAroundTouched(subsumption, clauses.ticks + (stopAt - clauses.ticks) / 2, meter);
      }
      int eliminated = eliminateTouched(occurrences, subsumption, resolver, frozen, stopAt, meter);
      eliminatedAtSlack += eliminated;
      changed = eliminated > eliminatedAtSlack / 20;
      if (!changed && mayGoOn(stopAt)) {
        // The first run adds no clauses, which is all that an easy formula needs.
        boolean last = slack == 0 || slack == maxSlack;
        slack = Math.min(maxSlack, Math.max(1, 2 * slack));
        eliminatedAtSlack = 0;
        touched.set(0, trail.variables);
        if (last) {
          return;
        }
      }
    }
  }

  private int eliminateTouched(
      Occurrences occurrences,
      Subsumption subsumption,
      Resolver resolver,
      BitSet frozen,
      long stopAt,
      Meter meter) {
    long[] candidates = cheapestFirst(occurrences, meter);
    int eliminated = 0;
    for (int i = 0; i < candidates.length && mayGoOn(stopAt); i++) {
      long ticksBefore = clauses.ticks++;
      int variable = (int) candidates[i];
      int resolvents = clauses.arena.top;
      if (trail.isOpen(variable) && !frozen.get(variable) && resolver.eliminate(variable, slack)) {
        trail.removed[variable] = true;
        eliminated++;
        occurrences.propagate();
        for (int at = resolvents; at < clauses.arena.top; at = clauses.arena.next(at)) {
          subsumption.simplifyWith(at);
        }
      }
      touched.clear(variable);
      meter.tick(clauses.ticks - ticksBefore);
    }
    return eliminated;
  }

  private boolean mayGoOn(long stopAt) {
    return !clauses.refuted && clauses.ticks < stopAt;
  }

  private void subsumeAroundTouched(Subsumption subsumption, long stopAt, Meter meter) {
    Arena arena = clauses.arena;
    for (int clause = 0; clause < arena.top && mayGoOn(stopAt); clause = arena.next(clause)) {
      long ticksBefore = clauses.ticks;
      // A clause can only subsume a changed one if all its variables are touched.
      int position = 0;
      while (position < arena.size(clause) && touched.get(arena.literal(clause, position) >> 1)) {
        position++;
      }
      if (position == arena.size(clause)) {
        subsumption.simplifyWith(clause);
      }
      meter.tick(1 + clauses.ticks - ticksBefore);
    }
  }

  /** The touched variables in the low halves, by the number of their possible resolvents. */
  private long[] cheapestFirst(Occurrences occurrences, Meter meter) {
    long[] keys = new long[touched.cardinality()];
    for (int i = 0, variable = -1; i < keys.length; i++) {
      meter.tick();
      variable = touched.nextSetBit(variable + 1);
      long positive = occurrences.count(2 * variable);
      long negative = occurrences.count(2 * variable + 1);
      keys[i] =
          Math.min(positive * negative + positive + negative, Integer.MAX_VALUE) << 32 | variable;
    }
    return Sorting.sorted(keys, keys.length, meter);
  }
}
