package org.tritwise.bitblast.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

class LiteralListsTest {
  private static final int LITERALS = 2000;

  @Test
  void listsOfEveryLengthKeepTheirOwnEntries() {
    SplittableRandom random = new SplittableRandom(1);
    LiteralLists lists = new LiteralLists();
    lists.reserve(LITERALS / 2, new Meter(Budget.unlimited()));
    List<ArrayList<Integer>> expected =
        Stream.generate(ArrayList<Integer>::new).limit(LITERALS).toList();
    for (int step = 0; step < 1_000_000; step++) {
      // Skewed, so that the first lists outgrow a page while most stay short.
      int literal = (int) Math.pow(LITERALS, random.nextDouble()) - 1;
      List<Integer> list = expected.get(literal);
      if (random.nextBoolean()) {
        lists.add(literal, step);
        list.add(step);
      } else if (random.nextInt(8) > 0 || list.isEmpty()) {
        lists.add(literal, step, -step);
        list.addAll(List.of(step, -step));
      } else {
        list.remove(list.size() - 1);
        lists.truncate(literal, list.size());
      }
    }
    for (int literal = 0; literal < LITERALS; literal++) {
      assertEquals(
          expected.get(literal),
          Arrays.stream(lists.page(literal), lists.start(literal), lists.end(literal))
              .boxed()
              .toList());
    }
  }
}
