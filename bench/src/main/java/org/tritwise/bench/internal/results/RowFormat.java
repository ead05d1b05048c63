package org.tritwise.bench.internal.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns rows into cells and back. Every later release must still read version 1. */
final class RowFormat {
  private static final String FAMILY = "tritwise-results-";
  private static final String VERSION_1 = FAMILY + "1";
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACES = Pattern.compile(" +");

  private final Layout layout;
  private final Map<Settings, Settings> sharedSettings = new HashMap<>();

  RowFormat(Layout layout) {
    this.layout = layout;
  }

  String write(Row row) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    cells.put(Column.FILE, row.id().file());
    cells.put(Column.SOLVER, row.id().solver());
    cells.put(Column.SEED, Long.toString(row.id().seed()));
    cells.put(Column.ANSWER, String.join(" ", row.answers()));
    cells.put(Column.EXPECTED, String.join(" ", row.expected()));
    cells.put(Column.OUTCOME, row.outcome().toString());
    cells.put(Column.SECONDS, seconds(row.micros()));
    cells.put(Column.ENGINE, row.engine());
    Work work = row.work();
    if (work != null) {
      cells.put(Column.MOVES, Long.toString(work.moves()));
      cells.put(Column.PROPAGATIONS, Long.toString(work.propagations()));
      cells.put(Column.UPDATES, Long.toString(work.updates()));
      cells.put(Column.SEARCH_SECONDS, seconds(work.searchMicros()));
    }
    cells.put(Column.DETAIL, row.detail());
    Limits limits = row.settings().limits();
    cells.put(Column.TIMEOUT, seconds(limits.timeoutMicros()));
    cells.put(Column.MEMORY_MB, Long.toString(limits.memoryMegabytes()));
    cells.put(Column.JOBS, Long.toString(limits.jobs()));
    cells.put(Column.START, limits.start());
    cells.put(Column.DEFINITION, row.settings().definition());
    cells.put(Column.BUILD, row.settings().build());
    cells.put(Column.FORMAT, VERSION_1);
    return layout.line(cells);
  }

  /**
   * Whether the format cell, which is written last, is absent or cut short. A line with something
   * other than a seed before further cells was added by hand, as totals are.
   */
  boolean isCutOff(List<String> cells) {
    return FAMILY.startsWith(layout.cell(cells, Column.FORMAT))
        && (!layout.goesBeyond(cells, Column.SEED)
            || NUMBER.matcher(word(cells, Column.SEED)).matches());
  }

  /**
   * Reads a row.
   *
   * @throws IllegalArgumentException with the cause, if the cells are no row
   */
  Row read(List<String> cells) {
    String version = word(cells, Column.FORMAT);
    if (version.isEmpty()) {
      throw new IllegalArgumentException(
          "this line has no format cell, so it is not a run; remove added rows such as totals");
    }
    if (!version.equals(VERSION_1)) {
      boolean later = version.startsWith(FAMILY) && !version.equals(FAMILY);
      throw bad(
          cells, Column.FORMAT, VERSION_1 + (later ? "; use a later release of Tritwise" : ""));
    }
    Limits limits =
        new Limits(
            micros(cells, Column.TIMEOUT),
            count(cells, Column.MEMORY_MB),
            count(cells, Column.JOBS),
            word(cells, Column.START));
    Settings settings =
        new Settings(limits, layout.cell(cells, Column.DEFINITION), word(cells, Column.BUILD));
    return new Row(
        new RunId(name(cells, Column.FILE), name(cells, Column.SOLVER), count(cells, Column.SEED)),
        answers(cells, Column.ANSWER),
        answers(cells, Column.EXPECTED),
        outcome(cells),
        micros(cells, Column.SECONDS),
        layout.cell(cells, Column.ENGINE),
        work(cells),
        layout.cell(cells, Column.DETAIL),
        sharedSettings.computeIfAbsent(settings, first -> first));
  }

  private @Nullable Work work(List<String> cells) {
    if (word(cells, Column.MOVES).isEmpty()) {
      return null;
    }
    return new Work(
        count(cells, Column.MOVES),
        count(cells, Column.PROPAGATIONS),
        count(cells, Column.UPDATES),
        micros(cells, Column.SEARCH_SECONDS));
  }

  private Outcome outcome(List<String> cells) {
    for (Outcome outcome : Outcome.values()) {
      if (outcome.toString().equals(word(cells, Column.OUTCOME))) {
        return outcome;
      }
    }
    throw bad(cells, Column.OUTCOME, "one of " + List.of(Outcome.values()));
  }

  private List<String> answers(List<String> cells, Column column) {
    List<String> answers = new ArrayList<>();
    for (String answer : SPACES.split(word(cells, column), -1)) {
      if (Row.ANSWERS.contains(answer)) {
        answers.add(Row.ANSWERS.get(Row.ANSWERS.indexOf(answer)));
      } else if (!answer.isEmpty()) {
        throw bad(cells, column, "sat, unsat or unknown for each check");
      }
    }
    return List.copyOf(answers);
  }

  private long count(List<String> cells, Column column) {
    BigDecimal number = number(cells, column, 0);
    if (GROUPED.matcher(word(cells, column)).matches() || number.stripTrailingZeros().scale() > 0) {
      throw bad(cells, column, "a whole number without thousands separators");
    }
    return number.longValue();
  }

  private long micros(List<String> cells, Column column) {
    return number(cells, column, 6).setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private BigDecimal number(List<String> cells, Column column, int shift) {
    String text = word(cells, column);
    text = layout.allowsDecimalComma() ? text.replace(',', '.') : text;
    if (!NUMBER.matcher(text).matches()) {
      throw bad(cells, column, "a plain number such as 1234.5, without thousands separators");
    }
    BigDecimal number = new BigDecimal(text).movePointRight(shift);
    if (number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw bad(cells, column, "a smaller number");
    }
    return number;
  }

  private String seconds(long micros) {
    String text = Micros.asSeconds(micros);
    return layout.allowsDecimalComma() ? text.replace('.', ',') : text;
  }

  private String name(List<String> cells, Column column) {
    String name = layout.cell(cells, column);
    if (name.isEmpty()) {
      throw bad(cells, column, "a name");
    }
    return name;
  }

  private String word(List<String> cells, Column column) {
    return layout.cell(cells, column).toLowerCase(Locale.ROOT);
  }

  private IllegalArgumentException bad(List<String> cells, Column column, String expected) {
    return new IllegalArgumentException(
        "column %s holds \"%s\", expected %s"
            .formatted(column, layout.cell(cells, column), expected));
  }
}
