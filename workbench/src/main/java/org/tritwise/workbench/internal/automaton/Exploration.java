package org.tritwise.workbench.internal.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.engine.Meter;

/** Builds an automaton from the states that its start reaches. A state is any array of ints. */
abstract class Exploration {
  private static final int MAX_STATES = 1 << 16;

  /** An array that is compared by its contents. */
  static final class Key {
    private final int[] contents;

    Key(int[] contents) {
      this.contents = contents;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && Arrays.equals(contents, key.contents);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int part : contents) {
        hash = (hash + part) * 0x9e37_79b1 + 1;
      }
      return hash;
    }
  }

  final Diagrams diagrams = new Diagrams();
  final Meter meter;
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<int[]> states = new ArrayList<>();

  Exploration(Meter meter) {
    this.meter = meter;
  }

  /** The diagram of the state's successors, whose leaves come from {@link #leaf}. */
  abstract int successors(int[] state);

  abstract boolean accepts(int[] state);

  final int leaf(int... state) {
    Integer known = numbers.putIfAbsent(new Key(state), states.size());
    if (known != null) {
      return ~known;
    }
    if (states.size() == MAX_STATES) {
      throw new TooLarge();
    }
    states.add(state);
    return ~(states.size() - 1);
  }

  final Automaton from(int... start) {
    leaf(start);
    List<Integer> roots = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int i = 0; i < states.size(); i++) {
      meter.tick(8);
      accepting.set(i, accepts(states.get(i)));
      roots.add(successors(states.get(i)));
    }
    int[] transitions = roots.stream().mapToInt(root -> root).toArray();
    return new Automaton(diagrams, transitions, accepting).minimal(meter);
  }
}
