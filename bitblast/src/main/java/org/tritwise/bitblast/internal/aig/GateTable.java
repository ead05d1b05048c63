package org.tritwise.bitblast.internal.aig;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.PagedInts;
import org.tritwise.bitblast.internal.util.Pages;
import org.tritwise.core.internal.engine.Meter;

/**
 * The gates of a graph, each stored once. A gate's number is greater than those of its operands. A
 * literal is twice a gate's number, plus one for its negation. Gate 0 is the constant false.
 */
final class GateTable {
  static final int INPUT = 0;
  static final int AND = 1;
  static final int XOR = 2;
  static final int ITE = 3;
  static final int MAJORITY = 4;

  /** The parity of three literals, which the encoder defines through their majority. */
  static final int SUM = 5;

  /** The kind and three operands; an unused operand is 0. */
  private static final int STRIDE = 4;

  private static final int PAGE_GATES = Pages.LENGTH / STRIDE;
  private static final int MAX_GATES = 1 << 28;

  /** The first page starts small, since most formulas are. */
  private int[][] pages = {new int[64 * STRIDE]};

  private PagedInts slots;
  private int size = 1;
  private final Meter meter;

  GateTable(Meter meter) {
    this.meter = meter;
    slots = new PagedInts(128, meter);
  }

  int size() {
    return size;
  }

  /** The kind of a literal's gate. */
  int kind(int literal) {
    return page(literal >> 1)[offset(literal >> 1)];
  }

  int operand(int literal, int position) {
    return page(literal >> 1)[offset(literal >> 1) + 1 + position];
  }

  int input() {
    return 2 * append(INPUT, 0, 0, 0);
  }

  /** The positive literal of the gate with exactly these operands. */
  int share(int kind, int a, int b, int c) {
    if (2L * size > slots.length()) {
      rehash();
    }
    int mask = slots.length() - 1;
    for (int slot = hash(kind, a, b, c) & mask; ; slot = (slot + 1) & mask) {
      int gate = slots.get(slot);
      if (gate == 0) {
        slots.set(slot, append(kind, a, b, c));
        return 2 * (size - 1);
      }
      int[] gates = page(gate);
      int at = offset(gate);
      if (gates[at + 1] == a && gates[at + 2] == b && gates[at + 3] == c && gates[at] == kind) {
        return 2 * gate;
      }
    }
  }

  private int append(int kind, int a, int b, int c) {
    int at = offset(size);
    if (at == 0 || at == page(size).length) {
      grow();
    }
    int[] gates = page(size);
    gates[at] = kind;
    gates[at + 1] = a;
    gates[at + 2] = b;
    gates[at + 3] = c;
    return size++;
  }

  private void grow() {
    if (size < PAGE_GATES) {
      pages[0] = Arrays.copyOf(pages[0], STRIDE * Math.min(2 * size, PAGE_GATES));
      return;
    }
    if (size > MAX_GATES) {
      throw new OutOfMemoryError("there are too many gates");
    }
    int[] page = new int[Pages.LENGTH];
    pages = Arrays.copyOf(pages, size / PAGE_GATES + 1);
    pages[size / PAGE_GATES] = page;
  }

  private int[] page(int gate) {
    return pages[gate / PAGE_GATES];
  }

  private static int offset(int gate) {
    return gate % PAGE_GATES * STRIDE;
  }

  private void rehash() {
    PagedInts larger = new PagedInts(Integer.highestOneBit(size) * 4, meter);
    int mask = larger.length() - 1;
    for (int gate = 1; gate < size; gate++) {
      meter.tick();
      int[] gates = page(gate);
      int at = offset(gate);
      if (gates[at] != INPUT) {
        int slot = hash(gates[at], gates[at + 1], gates[at + 2], gates[at + 3]) & mask;
        while (larger.get(slot) != 0) {
          slot = (slot + 1) & mask;
        }
        larger.set(slot, gate);
      }
    }
    slots = larger;
  }

  private static int hash(int kind, int a, int b, int c) {
    long mixed = a * 0x9e37_79b9_7f4a_7c15L + b * 0xc2b2_ae3d_27d4_eb4fL;
    return (int) ((mixed + (8L * c + kind) * 0x1656_67b1_9e37_79f9L) >>> 33);
  }
}
