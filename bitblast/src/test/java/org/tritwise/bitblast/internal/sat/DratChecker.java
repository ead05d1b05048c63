package org.tritwise.bitblast.internal.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks each step of a proof as it arrives, by plain unit propagation over occurrence lists. */
final class DratChecker implements Proof {
  private final Map<List<Integer>, List<int[]>> copies = new HashMap<>();
  private final Map<Integer, List<int[]>> occurrences = new HashMap<>();
  private final List<int[]> unitsAndEmpty = new ArrayList<>();

  /** Adds a clause of the formula. */
  void assume(int... literals) {
    List<Integer> key = key(literals, 0, literals.length);
    int[] clause = key.stream().mapToInt(Integer::intValue).toArray();
    copies.computeIfAbsent(key, k -> new ArrayList<>()).add(clause);
    key.forEach(
        literal -> occurrences.computeIfAbsent(literal, k -> new ArrayList<>()).add(clause));
    if (clause.length <= 1) {
      unitsAndEmpty.add(clause);
    }
  }

  @Override
  public void add(int[] literals, int from, int size) {
    int[] clause = Arrays.copyOfRange(literals, from, from + size);
    if (!follows(clause)) {
      throw new AssertionError("does not follow by unit propagation: " + Arrays.toString(clause));
    }
    assume(clause);
  }

  @Override
  public void delete(int[] literals, int from, int size) {
    List<Integer> key = key(literals, from, size);
    List<int[]> present = copies.getOrDefault(key, List.of());
    if (present.isEmpty()) {
      throw new AssertionError("deletes an absent clause: " + key);
    }
    int[] clause = present.remove(present.size() - 1);
    key.forEach(literal -> occurrences.get(literal).remove(clause));
    unitsAndEmpty.remove(clause);
  }

  /** Whether falsifying the literals leads to a conflict. */
  boolean follows(int... literals) {
    BitSet falsified = new BitSet();
    List<int[]> pending = new ArrayList<>(unitsAndEmpty);
    for (int literal : literals) {
      pending.add(new int[] {literal ^ 1});
    }
    for (int i = 0; i < pending.size(); i++) {
      int open = 0;
      int last = -1;
      for (int literal : pending.get(i)) {
        if (!falsified.get(literal)) {
          open++;
          last = literal;
        }
      }
      if (open == 0) {
        return true;
      }
      if (open == 1 && !falsified.get(last ^ 1)) {
        falsified.set(last ^ 1);
        pending.addAll(occurrences.getOrDefault(last ^ 1, List.of()));
      }
    }
    return false;
  }

  private static List<Integer> key(int[] literals, int from, int size) {
    return Arrays.stream(literals, from, from + size).sorted().distinct().boxed().toList();
  }
}
