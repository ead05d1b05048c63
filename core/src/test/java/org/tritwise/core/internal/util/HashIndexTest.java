package org.tritwise.core.internal.util;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashIndexTest {
  /** The larger index divides, and then its parts grow. */
  @ParameterizedTest
  @ValueSource(ints = {1000, 200_000})
  void findsExactlyTheMembersThatShareAHashWhileItGrows(int hashes) {
    HashIndex<Integer> index = new HashIndex<>();
    for (int member = 0; member < 3 * hashes; member++) {
      index.add(member, member % hashes - 500);
      assertNull(index.first(-501));
    }
    assertEquals(3 * hashes, index.size());
    for (int least = 0; least < hashes; least++) {
      Set<Integer> found = new TreeSet<>();
      for (Integer member = index.first(least - 500); member != null; member = index.next()) {
        found.add(member);
      }
      assertEquals(Set.of(least, least + hashes, least + 2 * hashes), found);
      assertEquals(3 * least, index.get(3 * least));
    }
  }
}
