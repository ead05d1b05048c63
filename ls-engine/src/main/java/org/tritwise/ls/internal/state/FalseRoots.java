package org.tritwise.ls.internal.state;

import org.tritwise.ternary.internal.candidates.Choices;

/**
 * The root literals that are false, with constant-time addition, removal and access by index, and
 * the sum of their weights. Every root starts with weight 1.
 */
public final class FalseRoots {
  private final int[] roots;
  private final int[] members;

  /**
   * For each root, in the order of their literals: one more than its index among the members, or
   * zero; and its weight. A pair for every literal would mostly be gaps, and miss the caches.
   */
  private final int[] pairs;

  /** All roots as a bit set of literals, and how many there are before each of its words. */
  private final long[] all;

  private final int[] rootsBefore;

  /** The members again, as a bit set of literals. */
  private final long[] inOrder;

  private int size;
  private long totalWeight;

  FalseRoots(int[] roots, int literals) {
    this.roots = roots;
    members = new int[roots.length];
    pairs = new int[2 * roots.length];
    inOrder = new long[(literals >> 6) + 1];
    all = new long[inOrder.length];
    rootsBefore = new int[all.length];
    for (int root : roots) {
      all[root >> 6] |= 1L << root;
    }
    for (int word = 1; word < all.length; word++) {
      rootsBefore[word] = rootsBefore[word - 1] + Long.bitCount(all[word - 1]);
    }
    for (int root : roots) {
      pairs[weightSlot(root)] = 1;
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
    int end = Math.min(to, 64 * inOrder.length);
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
    return (inOrder[root >> 6] >>> root & 1) != 0;
  }

  public int weight(int root) {
    return pairs[weightSlot(root)];
  }

  public long totalWeight() {
    return totalWeight;
  }

  public void addWeight(int member) {
    pairs[weightSlot(member)]++;
    totalWeight++;
  }

  /** Lets old conflicts fade. No weight falls below 1. */
  public void halveWeights() {
    for (int root : roots) {
      int lost = pairs[weightSlot(root)] / 2;
      pairs[weightSlot(root)] -= lost;
      totalWeight -= contains(root) ? lost : 0;
    }
  }

  /** Adds a root that is not a member, or removes one that is. */
  void toggle(int root) {
    int slot = placeSlot(root);
    int place = pairs[slot];
    inOrder[root >> 6] ^= 1L << root;
    if (place == 0) {
      members[size++] = root;
      pairs[slot] = size;
      totalWeight += pairs[slot + 1];
    } else {
      int last = members[--size];
      members[place - 1] = last;
      pairs[placeSlot(last)] = place;
      pairs[slot] = 0;
      totalWeight -= pairs[slot + 1];
    }
  }

  private int placeSlot(int root) {
    return 2 * (rootsBefore[root >> 6] + Long.bitCount(all[root >> 6] & ~(-1L << root)));
  }

  private int weightSlot(int root) {
    return placeSlot(root) + 1;
  }
}
