package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import org.tritwise.bitblast.internal.util.IntList;

/** A list of ints for each literal. Element 0 of a list is the index after its last entry. */
final class LiteralLists {
  int[][] lists = new int[0][];

  /** Shared by all lists that never had an entry; it has no room, so adding replaces it. */
  private final int[] empty = {1};

  void reserve(int variables) {
    int before = Math.min(lists.length, 2 * variables);
    lists = Arrays.copyOf(lists, 2 * variables);
    Arrays.fill(lists, before, lists.length, empty);
  }

  int size(int literal) {
    return lists[literal][0] - 1;
  }

  void add(int literal, int entry) {
    int[] list = withRoom(literal, 1);
    list[list[0]++] = entry;
  }

  void add(int literal, int first, int second) {
    int[] list = withRoom(literal, 2);
    int end = list[0];
    list[end] = first;
    list[end + 1] = second;
    list[0] = end + 2;
  }

  void remove(int literal, int entry) {
    int[] list = lists[literal];
    int at = list[0] - 1;
    while (list[at] != entry) {
      at--;
    }
    list[at] = list[--list[0]];
  }

  void clear() {
    for (int[] list : lists) {
      list[0] = 1;
    }
  }

  private int[] withRoom(int literal, int room) {
    int[] list = lists[literal];
    if (list[0] + room > list.length) {
      list = Arrays.copyOf(list, IntList.grownCapacity((long) list[0] + room + 2));
      lists[literal] = list;
    }
    return list;
  }
}
