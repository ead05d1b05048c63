package org.tritwise.bench.internal.report;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.bench.internal.results.Row;

/** Finds answers that contradict a {@code :status} or, where there is none, another run. */
final class Contradictions {
  private record Claim(String answer, String solver) {}

  private static final Claim NO_CLAIM = new Claim(Row.UNKNOWN, "");

  private final Set<String> found = new LinkedHashSet<>();

  // Files share equal lists, so that a file costs one slot of the map.
  private final Long2ObjectMap<List<Claim>> firstClaims = new Long2ObjectOpenHashMap<>();
  private final Map<List<Claim>, List<Claim>> sharedLists = new HashMap<>();

  void add(Row row) {
    int wrong = row.firstWrongCheck();
    if (wrong >= 0) {
      note(row, wrong, ":status is " + row.expected(wrong));
    }
    long file = row.id().fileFingerprint();
    List<Claim> claims = new ArrayList<>(firstClaims.getOrDefault(file, List.of()));
    for (int check = 0; check < row.answers().size(); check++) {
      String answer = row.answers().get(check);
      if (answer.equals(Row.UNKNOWN) || !row.expected(check).equals(Row.UNKNOWN)) {
        continue;
      }
      while (claims.size() <= check) {
        claims.add(NO_CLAIM);
      }
      Claim first = claims.get(check);
      if (first.equals(NO_CLAIM)) {
        claims.set(check, new Claim(answer, row.id().solver()));
      } else if (!first.answer().equals(answer)) {
        note(row, check, first.solver() + " answers " + first.answer());
      }
    }
    if (!claims.isEmpty()) {
      firstClaims.put(file, sharedLists.computeIfAbsent(claims, list -> list));
    }
  }

  List<String> found() {
    return List.copyOf(found);
  }

  private void note(Row row, int check, String other) {
    String where = row.expected().size() > 1 ? " to check " + (check + 1) : "";
    found.add(
        "%s: %s (seed %s) answers %s%s, but %s"
            .formatted(
                row.id().file(),
                row.id().solver(),
                row.id().seed(),
                row.answers().get(check),
                where,
                other));
  }
}
