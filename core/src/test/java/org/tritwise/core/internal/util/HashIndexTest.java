package org.tritwise.core.internal.util;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class HashIndexTest {
  @Test
  void findsExactlyTheMembersThatShareAHashWhileItGrows() {
    HashIndex<Integer> index = new HashIndex<>();
    for (int member = 0; member < 3000; member++) {
      index.add(member, member % 1000 - 500);
      assertNull(index.first(500));
    }
    for (int least = 0; least < 1000; least++) {
      Set<Integer> found = new TreeSet<>();
      for (Integer member = index.first(least - 500); member != null; member = index.next()) {
        found.add(member);
      }
      assertEquals(Set.of(least, least + 1000, least + 2000), found);
    }
  }
}
