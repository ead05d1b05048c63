package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.bitblast.internal.util.Pages;

/**
 * Clauses in {@link Pages}. A clause is its address: a header of three words, then the literals.
 */
final class Arena {
  static final int FLAGS = 1;

  /** Where the last search for a watch stopped; while clauses are detached, their signature. */
  static final int CURSOR = 2;

  static final int HEADER = 3;

  static final int LEARNT = 1;
  static final int GARBAGE = 2;

  /** Garbage that a proof must keep: a unit, or a clause that may be restored. */
  static final int STASHED = 4;

  static final int VIVIFIED = 8;

  /** Part of the definition of the variable that is being eliminated. */
  static final int GATE = 16;

  private static final int LIVES_SHIFT = 5;
  private static final int LIVES_MASK = 3 << LIVES_SHIFT;
  private static final int GLUE_SHIFT = 7;
  private static final int MAX_GLUE = 1 << 20;

  /** Fills the words that a shortened clause leaves. */
  private static final int GAP = -1;

  private static final int MAX_PAGES = 1 << 10;

  /** The clause that reaches this offset is its page's last. A long one makes the page longer. */
  private static final int PAGE_FULL = Pages.LENGTH - 4096;

  /** The address of the next clause. */
  int top;

  /** The first page starts small, since most formulas are. */
  private int[][] pages = {new int[64]};

  int append(int[] literals, int from, int size, int flags) {
    int clause = top;
    top = makeRoom(clause, HEADER + size);
    int[] page = page(clause);
    System.arraycopy(literals, from, page, first(clause), size);
    page[offset(clause)] = size;
    page[offset(clause) + FLAGS] = flags;
    page[offset(clause) + CURSOR] = 2;
    return clause;
  }

  /** Copies a clause to an address that is not above it, and returns the address after the copy. */
  int moveDown(int clause, int address) {
    int length = HEADER + size(clause);
    int after = makeRoom(address, length);
    System.arraycopy(page(clause), offset(clause), page(address), offset(address), length);
    return after;
  }

  /** Moves all clauses to a new arena. */
  Arena takeAll() {
    Arena taken = new Arena();
    taken.pages = pages;
    taken.top = top;
    pages = new int[][] {new int[Math.min(top, Pages.LENGTH)]};
    top = 0;
    return taken;
  }

  /** Returns the address after that many words. */
  private int makeRoom(int address, int length) {
    int index = address >>> Pages.ORDER;
    int end = offset(address) + length;
    if (index == pages.length) {
      if (index == MAX_PAGES) {
        throw new OutOfMemoryError("there are too many clauses");
      }
      int[] page = new int[Math.max(end, Pages.LENGTH)];
      pages = Arrays.copyOf(pages, index + 1);
      pages[index] = page;
    } else if (end > pages[index].length) {
      int capacity = Math.max(end, Math.min(IntList.grownCapacity(end), Pages.LENGTH));
      pages[index] = Arrays.copyOf(pages[index], capacity);
    }
    return addressOf(address, end);
  }

  /** The address for an offset in a clause's page. */
  private static int addressOf(int clause, int offset) {
    int pageStart = clause - offset(clause);
    return pageStart + (offset < PAGE_FULL ? offset : 1 << Pages.ORDER);
  }

  static int learntFlags(int glue) {
    return LEARNT | 1 << LIVES_SHIFT | Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
  }

  int next(int clause) {
    int[] page = page(clause);
    int limit = Math.min(PAGE_FULL, top - clause + offset(clause));
    int next = end(clause);
    while (next < limit && page[next] == GAP) {
      next++;
    }
    return addressOf(clause, next);
  }

  /** The array with the clause, valid until the next clause is added. */
  int[] page(int clause) {
    return pages[clause >>> Pages.ORDER];
  }

  /** Where the clause's header is in its page. */
  static int offset(int clause) {
    return clause & ((1 << Pages.ORDER) - 1);
  }

  /** Where the clause's literals start in its page. */
  static int first(int clause) {
    return offset(clause) + HEADER;
  }

  /** Where the clause's literals end in its page. */
  int end(int clause) {
    return first(clause) + size(clause);
  }

  int size(int clause) {
    return header(clause, 0);
  }

  int header(int clause, int field) {
    return page(clause)[offset(clause) + field];
  }

  void setHeader(int clause, int field, int value) {
    page(clause)[offset(clause) + field] = value;
  }

  int literal(int clause, int position) {
    return page(clause)[first(clause) + position];
  }

  /** Sets the entries of the clause's literals. */
  void mark(int clause, boolean[] marks, boolean mark) {
    int[] page = page(clause);
    for (int at = first(clause), end = end(clause); at < end; at++) {
      marks[page[at]] = mark;
    }
  }

  void dropLastLiteral(int clause) {
    setHeader(clause, 0, size(clause) - 1);
    page(clause)[end(clause)] = GAP;
  }

  boolean hasAny(int clause, int flags) {
    return (header(clause, FLAGS) & flags) != 0;
  }

  void set(int clause, int flags) {
    page(clause)[offset(clause) + FLAGS] |= flags;
  }

  void clear(int clause, int flags) {
    page(clause)[offset(clause) + FLAGS] &= ~flags;
  }

  /** The number of decision levels in a learnt clause, less one, at its best. */
  int glue(int clause) {
    return header(clause, FLAGS) >>> GLUE_SHIFT;
  }

  void lowerGlue(int clause, int glue) {
    clear(clause, -1 << GLUE_SHIFT);
    set(clause, glue << GLUE_SHIFT);
  }

  /** How many reductions a learnt clause survives without being used again. */
  int lives(int clause) {
    return (header(clause, FLAGS) & LIVES_MASK) >> LIVES_SHIFT;
  }

  void setLives(int clause, int lives) {
    clear(clause, LIVES_MASK);
    set(clause, lives << LIVES_SHIFT);
  }
}
