package org.tritwise.bitblast.internal.sat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.bitblast.internal.util.Pages;

class ArenaTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void clausesOfEveryLengthSurviveShorteningAndMoving() {
    Arena arena = new Arena();
    List<int[]> expected = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      for (int i = 0; i < 3000; i++) {
        expected.add(appendAndShorten(arena, i == 500 * round ? Pages.LENGTH + 99 : someSize()));
      }
      assertHolds(expected, arena);
      expected = keepAboutHalf(expected, arena);
      assertHolds(expected, arena);
    }
    assertTrue(arena.top > 2 * Pages.LENGTH);
    assertHolds(expected, arena.takeAll());
    assertHolds(List.of(appendAndShorten(arena, 5)), arena);
  }

  private int someSize() {
    return 1 + (int) Math.pow(10_000, random.nextDouble());
  }

  private int[] appendAndShorten(Arena arena, int size) {
    int[] literals = random.ints(size, 0, 1000).toArray();
    int clause = arena.append(literals, 0, size, 0);
    int kept = random.nextBoolean() ? size : random.nextInt(1, size);
    while (arena.size(clause) > kept) {
      arena.dropLastLiteral(clause);
    }
    return Arrays.copyOf(literals, kept);
  }

  private List<int[]> keepAboutHalf(List<int[]> clauses, Arena arena) {
    List<int[]> kept = new ArrayList<>();
    int clause = 0;
    int top = 0;
    for (int[] literals : clauses) {
      int next = arena.next(clause);
      if (literals.length > Pages.LENGTH || random.nextBoolean()) {
        top = arena.moveDown(clause, top);
        kept.add(literals);
      }
      clause = next;
    }
    arena.top = top;
    return kept;
  }

  private static void assertHolds(List<int[]> expected, Arena arena) {
    int clause = 0;
    for (int[] literals : expected) {
      assertArrayEquals(
          literals, Arrays.copyOfRange(arena.page(clause), Arena.first(clause), arena.end(clause)));
      clause = arena.next(clause);
    }
    assertEquals(arena.top, clause);
  }
}
