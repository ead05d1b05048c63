package org.tritwise.workbench.internal.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/**
 * A complete deterministic automaton that starts in state 0 and reads bit-vectors side by side, low
 * bits first. A word of k letters is an assignment at width k; the empty word means nothing.
 */
final class Automaton {
  final Diagrams diagrams;
  private final int[] transitions;
  private final BitSet accepting;

  Automaton(Diagrams diagrams, int[] transitions, BitSet accepting) {
    this.diagrams = diagrams;
    this.transitions = transitions;
    this.accepting = accepting;
  }

  /** Accepts the words of at least that many letters. */
  static Automaton lengthAtLeast(int length) {
    int[] transitions = new int[length + 1];
    Arrays.setAll(transitions, state -> ~Math.min(state + 1, length));
    BitSet accepting = new BitSet();
    accepting.set(length);
    return new Automaton(new Diagrams(), transitions, accepting);
  }

  /** Accepts if the first bit on the track is set, which is how a truth value is held. */
  static Automaton flag(int track) {
    Diagrams diagrams = new Diagrams();
    int[] transitions = {diagrams.node(track, ~1, ~2), ~1, ~2};
    return new Automaton(diagrams, transitions, BitSet.valueOf(new long[] {0b100}));
  }

  int size() {
    return transitions.length + diagrams.size();
  }

  int transition(int state) {
    return transitions[state];
  }

  boolean accepts(int state) {
    return accepting.get(state);
  }

  /** Whether the diagram leads only to a state that rejects for good. */
  boolean isDead(int diagram) {
    return diagram < 0 && transitions[~diagram] == diagram && !accepts(~diagram);
  }

  Automaton complement() {
    BitSet rejecting = (BitSet) accepting.clone();
    rejecting.flip(0, transitions.length);
    return new Automaton(diagrams, transitions, rejecting);
  }

  BitSet tracks() {
    BitSet tracks = new BitSet();
    for (int node = 0; node < diagrams.size(); node++) {
      tracks.set(diagrams.track(node));
    }
    return tracks;
  }

  /** The least length from {@code least} on that is accepted, or 0. No track may be left. */
  int shortestAccepted(int least) {
    int state = 0;
    for (int length = 1; length <= least + transitions.length; length++) {
      state = ~transitions[state];
      if (length >= least && accepts(state)) {
        return length;
      }
    }
    return 0;
  }

  /** Splits classes of states until those of each class have the same successors. */
  Automaton minimal(Meter meter) {
    int[] classOf = new int[transitions.length];
    Arrays.setAll(classOf, state -> accepts(state) == accepts(0) ? 0 : 1);
    for (int classes = 0; ; ) {
      meter.tick(4L * size());
      Diagrams merged = new Diagrams();
      int[] image = new int[diagrams.size()];
      for (int node = 0; node < image.length; node++) {
        int track = diagrams.track(node);
        int ifZero = image(diagrams.branch(node, track, 0), image, classOf);
        image[node] =
            merged.node(track, ifZero, image(diagrams.branch(node, track, 1), image, classOf));
      }
      PairTable numbers = new PairTable();
      int[] finer = new int[classOf.length];
      for (int state = 0; state < finer.length; state++) {
        long key = PairTable.key(classOf[state], image(transitions[state], image, classOf));
        if (numbers.get(key) == PairTable.ABSENT) {
          numbers.put(key, numbers.size());
        }
        finer[state] = numbers.get(key);
      }
      if (numbers.size() == classes) { // numbered by first members, so finer equals classOf
        return quotient(merged, image, classOf, classes);
      }
      classes = numbers.size();
      classOf = finer;
    }
  }

  private Automaton quotient(Diagrams merged, int[] image, int[] classOf, int classes) {
    int[] roots = new int[classes];
    BitSet finals = new BitSet();
    for (int state = 0; state < classOf.length; state++) {
      roots[classOf[state]] = image(transitions[state], image, classOf);
      finals.set(classOf[state], accepts(state));
    }
    return new Automaton(merged, roots, finals);
  }

  private static int image(int diagram, int[] ofNode, int[] classOf) {
    return diagram < 0 ? ~classOf[~diagram] : ofNode[diagram];
  }
}
