package org.tritwise.bitblast.internal.util;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

class SortingTest {
  @Test
  void agreesWithTheJdk() {
    for (int size : new int[] {0, 1, 32_768, 32_769, 65_536, 170_000}) {
      long[] keys = new Random(size).longs(size + 9, -50_000, 50_000).toArray();
      long[] expected = Arrays.stream(keys).limit(size).sorted().toArray();
      long[] sorted = Sorting.sorted(keys, size, new Meter(Budget.unlimited()));
      assertArrayEquals(expected, Arrays.copyOf(sorted, size));
    }
  }
}
