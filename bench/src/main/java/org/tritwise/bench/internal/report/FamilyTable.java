package org.tritwise.bench.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tritwise.bench.internal.results.Row;

/** Solved files by family: the first directory below the one that all files share. */
final class FamilyTable {
  private FamilyTable() {}

  static Table of(List<Runs> contestants) {
    List<Map<String, List<Row>>> rowsByFile = contestants.stream().map(Runs::byFile).toList();
    SortedSet<String> files = new TreeSet<>();
    rowsByFile.forEach(rows -> files.addAll(rows.keySet()));
    String shared = sharedDirectory(files.first(), files.last());
    Map<String, List<String>> families = new TreeMap<>();
    for (String file : files) {
      families.computeIfAbsent(family(file, shared), name -> new ArrayList<>()).add(file);
    }
    List<String> header = new ArrayList<>(List.of("family", "files"));
    contestants.forEach(runs -> header.add(runs.name));
    Table table = new Table("Families", "Solved files, as a mean over the seeds.", header);
    families.forEach((name, members) -> table.add(cells(name, members, rowsByFile)));
    table.add(cells("all", files, rowsByFile));
    return table;
  }

  private static List<String> cells(
      String name, Collection<String> files, List<Map<String, List<Row>>> rowsByFile) {
    List<String> cells = new ArrayList<>(List.of(name, Figures.count(files.size())));
    for (Map<String, List<Row>> contestant : rowsByFile) {
      Map<Integer, Long> solvedBySeedCount = new HashMap<>();
      for (String file : files) {
        List<Row> rows = contestant.getOrDefault(file, List.of());
        if (!rows.isEmpty()) {
          solvedBySeedCount.merge(
              rows.size(), rows.stream().filter(Row::solved).count(), Long::sum);
        }
      }
      double solved =
          solvedBySeedCount.entrySet().stream()
              .mapToDouble(entry -> (double) entry.getValue() / entry.getKey())
              .sum();
      cells.add(solvedBySeedCount.isEmpty() ? "-" : Figures.mean(solved));
    }
    return cells;
  }

  private static String sharedDirectory(String first, String last) {
    int end = first.lastIndexOf('/') + 1;
    while (!last.startsWith(first.substring(0, end))) {
      end = first.lastIndexOf('/', end - 2) + 1;
    }
    return first.substring(0, end);
  }

  private static String family(String file, String shared) {
    int end = file.indexOf('/', shared.length() + 1);
    return end < 0 ? "." : file.substring(shared.length(), end);
  }
}
