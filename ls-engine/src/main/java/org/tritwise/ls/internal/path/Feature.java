package org.tritwise.ls.internal.path;

/** The parts of the tuned search. It uses them all; an ablation switches them off one at a time. */
public enum Feature {
  /** Domains narrowed by assuming that the roots are true. */
  RANGES,
  /** Values next to the current one or to zero, in place of uniform ones. */
  NEAR_VALUES,

  /** Changes of a variable that no target guides. */
  MUTATIONS,
  /** Solving bit by bit for a variable that occurs twice. */
  LIFTING,
  /** Taking back moves that make the false roots heavier. */
  WEIGHTS,
  /** Partial credit for a root that comes closer to true. */
  DISTANCES,
  /** Staying with the false roots of one part of the circuit while there are many. */
  REGIONS
}
