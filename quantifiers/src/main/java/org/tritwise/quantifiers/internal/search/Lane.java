package org.tritwise.quantifiers.internal.search;

import java.util.List;
import org.tritwise.quantifiers.Instantiation;
import org.tritwise.quantifiers.internal.select.Selector;

/** The kinds of refinement loop. They win on different formulas, so several take turns. */
enum Lane {
  MODEL(Selector.VALUES, 1),
  KEEP(Selector.KEEP, 1),
  SLACK(Selector.SLACK, 1),
  BOUNDARY(Selector.BOUNDARY, 1),
  BOUNDS(Selector.BOUNDS, 4),
  /** Looks first for a witness among the terms of the formula. */
  MATCHING(Selector.EQUATIONS, 2),
  /** Looks first for a witness of a few bits, whose instance is cheap and often general. */
  NARROW(Selector.VALUES, 2),
  /** Works on the formula "no values of the free variables are a model". */
  NEGATED(Selector.BOUNDS, 1);

  final Selector selector;

  /** The length of its turns, relative to those of the others. */
  final int share;

  Lane(Selector selector, int share) {
    this.selector = selector;
    this.share = share;
  }

  static List<Lane> of(Instantiation instantiation) {
    return switch (instantiation) {
      case AUTO -> List.of(BOUNDS, MATCHING, NARROW, KEEP, NEGATED);
      case MODEL -> List.of(MODEL);
      case KEEP -> List.of(KEEP);
      case SLACK -> List.of(SLACK);
      case BOUNDARY -> List.of(BOUNDARY);
    };
  }
}
