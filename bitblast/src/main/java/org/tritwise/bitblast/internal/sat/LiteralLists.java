package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.Growth;
import org.tritwise.core.internal.engine.Meter;

/**
 * A list of ints for each literal: the {@link #size} ints of its {@link #page} from its {@link
 * #start}. Adding to a list may move it, but no other.
 */
final class LiteralLists {
  private static final int ORDER_BITS = 5;
  private static final int ORDER_MASK = (1 << ORDER_BITS) - 1;

  private final Blocks blocks = new Blocks();

  /**
   * For each literal: the address of its block, and its size above the block's order. A list
   * without a block has order 0.
   */
  private long[] heads = new long[0];

  void reserve(int variables, Meter meter) {
    heads = Growth.to(2 * variables, heads, meter);
  }

  int[] page(int literal) {
    return blocks.page(address(heads[literal]));
  }

  int start(int literal) {
    return Blocks.offset(address(heads[literal]));
  }

  int size(int literal) {
    return (int) heads[literal] >>> ORDER_BITS;
  }

  int end(int literal) {
    return start(literal) + size(literal);
  }

  /** Keeps that many entries. */
  void truncate(int literal, int size) {
    heads[literal] -= (long) (size(literal) - size) << ORDER_BITS;
  }

  void add(int literal, int entry) {
    int at = extend(literal, 1);
    page(literal)[at] = entry;
  }

  void add(int literal, int first, int second) {
    int at = extend(literal, 2);
    int[] page = page(literal);
    page[at] = first;
    page[at + 1] = second;
  }

  void remove(int literal, int entry) {
    int[] page = page(literal);
    int last = end(literal) - 1;
    int at = last;
    while (page[at] != entry) {
      at--;
    }
    page[at] = page[last];
    truncate(literal, size(literal) - 1);
  }

  void clear() {
    for (int literal = 0; literal < heads.length; literal++) {
      truncate(literal, 0);
    }
  }

  /** Makes the list one or two entries longer, and returns where those go. */
  private int extend(int literal, int count) {
    if (size(literal) + count > (1 << order(heads[literal]) & ~1)) {
      grow(literal);
    }
    int at = end(literal);
    heads[literal] += count << ORDER_BITS;
    return at;
  }

  private void grow(int literal) {
    long head = heads[literal];
    int size = size(literal);
    int order = Math.max(order(head) + 1, Blocks.LEAST_ORDER);
    int address = blocks.take(order);
    System.arraycopy(
        page(literal), start(literal), blocks.page(address), Blocks.offset(address), size);
    heads[literal] = (long) address << 32 | (long) size << ORDER_BITS | order;
    if (order(head) > 0) {
      blocks.free(address(head), order(head));
    }
  }

  private static int address(long head) {
    return (int) (head >> 32);
  }

  private static int order(long head) {
    return (int) head & ORDER_MASK;
  }
}
