package org.tritwise.workbench.internal.automaton;

import java.util.Arrays;

/**
 * Shared, reduced decision diagrams from letters to states. A letter has one bit on each track. A
 * diagram is the number of a node, or for a leaf the complement of its state.
 */
final class Diagrams {
  /** Also bounds the depth of recursion on diagrams. */
  static final int MAX_TRACKS = 1000;

  static final int MAX_NODES = 1 << 20;

  private final PairTable shared = new PairTable();
  private int[] nodes = new int[48];

  int size() {
    return shared.size();
  }

  /** The track that the diagram tests first; a leaf comes after all. */
  int track(int diagram) {
    return diagram < 0 ? MAX_TRACKS : nodes[3 * diagram];
  }

  /** The diagram once the bit on the track is known. It must test no earlier track. */
  int branch(int diagram, int track, int bit) {
    return track(diagram) == track ? nodes[3 * diagram + 1 + bit] : diagram;
  }

  /** A node's number exceeds those of its branches. */
  int node(int track, int ifZero, int ifOne) {
    if (ifZero == ifOne) {
      return ifZero;
    }
    long key = (track + 1L) << 48 | (ifZero & 0xff_ffffL) << 24 | (ifOne & 0xff_ffffL);
    int node = shared.get(key);
    if (node != PairTable.ABSENT) {
      return node;
    }
    node = size();
    if (node == MAX_NODES) {
      throw new TooLarge();
    }
    if (3 * node == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    }
    nodes[3 * node] = track;
    nodes[3 * node + 1] = ifZero;
    nodes[3 * node + 2] = ifOne;
    shared.put(key, node);
    return node;
  }
}
