package org.tritwise.workbench.internal.automaton;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tritwise.core.internal.engine.Meter;

/** Quantifies a track existentially, by following the set of states that its bits can lead to. */
final class Projection extends Exploration {
  /** Bounds the memory, in members of all the sets that are kept. */
  private static final int MAX_MEMBERS = 1 << 22;

  private final Automaton source;
  private final int hidden;
  private final Map<Key, Integer> done = new HashMap<>();
  private int members;

  private Projection(Automaton source, int hidden, Meter meter) {
    super(meter);
    this.source = source;
    this.hidden = hidden;
  }

  static Automaton exists(int track, Automaton source, Meter meter) {
    return source.tracks().get(track) ? new Projection(source, track, meter).from(~0) : source;
  }

  /** A state lists leaves of the source. */
  @Override
  int successors(int[] state) {
    int[] all = new int[state.length];
    Arrays.setAll(all, i -> source.transition(~state[i]));
    return union(all);
  }

  @Override
  boolean accepts(int[] state) {
    return Arrays.stream(state).anyMatch(leaf -> source.accepts(~leaf));
  }

  private int union(int[] unsorted) {
    int[] set = liveSet(unsorted);
    Key key = new Key(set);
    Integer known = done.get(key);
    if (known != null) {
      return known;
    }
    meter.tick(16 + set.length);
    members += 8 + set.length;
    if (members > MAX_MEMBERS) {
      throw new TooLarge();
    }
    int track = Diagrams.MAX_TRACKS;
    for (int diagram : set) {
      track = Math.min(track, source.diagrams.track(diagram));
    }
    int result;
    if (track == Diagrams.MAX_TRACKS) {
      result = leaf(set);
    } else if (track == hidden) {
      result = union(branches(set, track, 0, 2));
    } else {
      result =
          diagrams.node(
              track, union(branches(set, track, 0, 1)), union(branches(set, track, 1, 1)));
    }
    done.put(key, result);
    return result;
  }

  private int[] branches(int[] set, int track, int firstBit, int bits) {
    int[] result = new int[bits * set.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = source.diagrams.branch(set[i / bits], track, firstBit + i % bits);
    }
    return result;
  }

  private int[] liveSet(int[] all) {
    Arrays.sort(all);
    int size = 0;
    for (int diagram : all) {
      if (!source.isDead(diagram) && (size == 0 || all[size - 1] != diagram)) {
        all[size++] = diagram;
      }
    }
    return Arrays.copyOf(all, size);
  }
}
