package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.bitblast.internal.util.Pages;

/**
 * Hands out blocks of ints, whose lengths are powers of two, from a few large pages. That spares
 * the collector millions of small arrays.
 */
final class Blocks {
  /** A block of order n has 2^n ints. Addresses count in blocks of the least order. */
  static final int LEAST_ORDER = 2;

  static final int GREATEST_ORDER = 26;

  private static final int OFFSET_BITS = Pages.ORDER - LEAST_ORDER;
  private static final int MAX_PAGES = 1 << (Integer.SIZE - OFFSET_BITS);

  /** Pages start small, since most formulas are. A block too long for one is a page by itself. */
  private int[][] pages = {new int[256]};

  private int pageCount = 1;
  private int currentPage;
  private int used;
  private final IntList[] freed = new IntList[GREATEST_ORDER + 1];

  Blocks() {
    for (int order = LEAST_ORDER; order <= GREATEST_ORDER; order++) {
      freed[order] = new IntList();
    }
  }

  int[] page(int address) {
    return pages[address >>> OFFSET_BITS];
  }

  static int offset(int address) {
    return (address & ((1 << OFFSET_BITS) - 1)) << LEAST_ORDER;
  }

  /** The address of a block with arbitrary contents. No other block moves. */
  int take(int order) {
    if (order > GREATEST_ORDER) {
      throw new OutOfMemoryError("a literal is in too many clauses");
    }
    if (!freed[order].isEmpty()) {
      return freed[order].pop();
    }
    int length = 1 << order;
    if (order >= Pages.ORDER - 2) {
      return addPage(length) << OFFSET_BITS;
    }
    if (used + length > pages[currentPage].length) {
      currentPage = addPage(Math.min(2 * (pages[currentPage].length + length), Pages.LENGTH));
      used = 0;
    }
    int address = currentPage << OFFSET_BITS | used >> LEAST_ORDER;
    used += length;
    return address;
  }

  void free(int address, int order) {
    freed[order].add(address);
  }

  private int addPage(int length) {
    if (pageCount == MAX_PAGES) {
      throw new OutOfMemoryError("there are too many clauses");
    }
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    pages[pageCount] = new int[length];
    return pageCount++;
  }
}
