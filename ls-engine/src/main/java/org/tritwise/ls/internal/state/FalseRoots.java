package org.tritwise.ls.internal.state;

import org.tritwise.ternary.internal.candidates.Choices;

/**
 * The root literals that are false, with constant-time addition, removal and access by index, and
 * the sum of their weights. Every root starts with weight 1.
 */
public final class FalseRoots {

  private final int[] roots;
  private final int[] members;

  /** For each literal, one more than its index among the members, or zero. */
  private final int[] places;

  private final int[] weights;

  /** The members again, as a bit set of literals. */
  private final long[] inOrder;

  private int size;
  private long totalWeight;

  FalseRoots(int[] roots, int literals) {
    this.roots = roots;
    members = new int[roots.length];
    places = new int[literals];
    weights = new int[literals];
    inOrder = new long[(literals >> 6) + 1];
    for (int root : roots) {
      weights[root] = 1;
    }
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  public int draw(Choices choices) {
    return members[choices.below(size)];
  }

  /** The least member that is at least {@code from} and below {@code to}, or -1. */
  public int firstBetween(int from, int to) {
    int end = Math.min(to, places.length);
    for (int at = from; at < end; at = (at | 63) + 1) {
      long later = inOrder[at >> 6] >>> at;
      if (later != 0) {
        int member = at + Long.numberOfTrailingZeros(later);
        return member < end ? member : -1;
      }
    }
    return -1;
  }

  public boolean contains(int root) {
    return places[root] != 0;
  }

  public int weight(int root) {
    return weights[root];
  }

  public long totalWeight() {
    return totalWeight;
  }

  public void addWeight(int member) {
    weights[member]++;
    totalWeight++;
  }

  /** Lets old conflicts fade. No weight falls below 1. */
  public void halveWeights() {
    for (int root : roots) {
      int lost = weights[root] / 2;
      weights[root] -= lost;
      totalWeight -= contains(root) ? lost : 0;
    }
  }

  /** Adds a root that is not a member, or removes one that is. */
  void toggle(int root) {
    int place = places[root];
    inOrder[root >> 6] ^= 1L << root;
    if (place == 0) {
      members[size++] = root;
      places[root] = size;
      totalWeight += weights[root];
    } else {
      int last = members[--size];
      members[place - 1] = last;
      places[last] = place;
      places[root] = 0;
      totalWeight -= weights[root];
    }
  }
}
