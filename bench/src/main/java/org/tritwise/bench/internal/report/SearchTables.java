package org.tritwise.bench.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tritwise.bench.internal.results.Micros;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.results.Work;

/** Compares the contestants that report local search moves. */
final class SearchTables {
  private static final long LONG_SEARCH_MICROS = 2 * Micros.PER_SECOND;

  private SearchTables() {}

  static List<Table> of(List<Runs> contestants) {
    List<Runs> searchers =
        contestants.stream()
            .filter(runs -> runs.rows().stream().anyMatch(row -> work(row).moves() > 0))
            .toList();
    return searchers.isEmpty() ? List.of() : List.of(effort(searchers), speed(searchers));
  }

  private static Table effort(List<Runs> searchers) {
    Table table =
        new Table(
            "Local search: effort",
            "Sums over the runs (file and seed) that all of these solved; changes are from the first.",
            List.of("solver", "common runs", "moves", "propagations", "updates"));
    Work first = Work.NONE;
    for (Runs runs : searchers) {
      List<Row> common =
          runs.rows().stream()
              .filter(row -> searchers.stream().allMatch(other -> other.solved(row.id())))
              .toList();
      Work sum = common.stream().map(SearchTables::work).reduce(Work.NONE, Work::plus);
      table.add(
          List.of(
              runs.name,
              Figures.count(common.size()),
              withChange(sum.moves(), first.moves()),
              withChange(sum.propagations(), first.propagations()),
              withChange(sum.updates(), first.updates())));
      first = runs.equals(searchers.get(0)) ? sum : first;
    }
    return table;
  }

  private static Table speed(List<Runs> searchers) {
    Table table =
        new Table(
            "Local search: speed",
            "Geometric means over the files searched for more than 2 s: its own, and those common to all.",
            List.of("solver", "own files", "moves/s", "common files", "moves/s"));
    List<Map<String, Double>> rates = searchers.stream().map(SearchTables::ratesByFile).toList();
    Set<String> common = new HashSet<>();
    rates.forEach(r -> common.addAll(r.keySet()));
    rates.stream().filter(r -> !r.isEmpty()).forEach(r -> common.retainAll(r.keySet()));
    for (int i = 0; i < searchers.size(); i++) {
      Map<String, Double> own = rates.get(i);
      List<Double> shared = new ArrayList<>();
      common.stream().filter(own::containsKey).forEach(file -> shared.add(own.get(file)));
      table.add(
          List.of(
              searchers.get(i).name,
              Figures.count(own.size()),
              geometricMean(own.values()),
              Figures.count(shared.size()),
              geometricMean(shared)));
    }
    return table;
  }

  /** A file counts once, however many of its seeds searched for long. */
  private static Map<String, Double> ratesByFile(Runs runs) {
    Map<String, Work> sums = new HashMap<>();
    for (Row row : runs.rows()) {
      if (work(row).searchMicros() > LONG_SEARCH_MICROS && work(row).moves() > 0) {
        sums.merge(row.id().file(), work(row), Work::plus);
      }
    }
    Map<String, Double> rates = new HashMap<>();
    sums.forEach(
        (file, sum) ->
            rates.put(file, (double) sum.moves() * Micros.PER_SECOND / sum.searchMicros()));
    return rates;
  }

  private static String geometricMean(Collection<Double> values) {
    double meanLogarithm = values.stream().mapToDouble(Math::log).average().orElse(0);
    return values.isEmpty() ? "-" : Figures.count(Math.round(Math.exp(meanLogarithm)));
  }

  private static String withChange(long count, long baseline) {
    if (baseline == 0) {
      return Figures.count(count);
    }
    double percent = 100.0 * (double) (count - baseline) / (double) baseline;
    return String.format(Locale.ROOT, "%s (%+.1f%%)", Figures.count(count), percent);
  }

  private static Work work(Row row) {
    Work work = row.work();
    return work == null ? Work.NONE : work;
  }
}
