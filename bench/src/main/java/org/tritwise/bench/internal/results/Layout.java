package org.tritwise.bench.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** The delimiter and the order of columns of one file, which a spreadsheet may have changed. */
final class Layout {
  static final Layout STANDARD =
      new Layout(format(','), Arrays.stream(Column.values()).map(Column::toString).toList());

  private final CSVFormat format;
  private final List<String> names;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);

  private Layout(CSVFormat format, List<String> names) {
    this.format = format;
    this.names = names;
    for (Column column : Column.values()) {
      if (names.contains(column.toString())) {
        positions.put(column, names.indexOf(column.toString()));
      }
    }
  }

  /** The layout that a header announces, or null if the line is no header of ours. */
  static @Nullable Layout ofHeader(String line) {
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      CSVFormat format = format(delimiter);
      List<String> names =
          split(line, format).stream()
              .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
              .toList();
      Layout layout = new Layout(format, names);
      if (layout.positions.size() > Column.values().length / 2) {
        return layout;
      }
    }
    return null;
  }

  List<Column> missingColumns() {
    return Arrays.stream(Column.values()).filter(c -> !positions.containsKey(c)).toList();
  }

  /** Whether a row that was cut off always lacks its format cell. */
  boolean endsWithFormat() {
    return positions.values().stream().allMatch(at -> at <= position(Column.FORMAT));
  }

  boolean allowsDecimalComma() {
    return !format.getDelimiterString().equals(",");
  }

  /** The trimmed cells of a line; none if its quotes do not match. */
  List<String> split(String line) {
    return split(line, format);
  }

  String cell(List<String> cells, Column column) {
    int at = position(column);
    return at < cells.size() ? Cells.unguard(cells.get(at)) : "";
  }

  boolean goesBeyond(List<String> cells, Column column) {
    return cells.size() - 1 > position(column);
  }

  String header() {
    return String.join(format.getDelimiterString(), names) + "\n";
  }

  String line(Map<Column, String> values) {
    Object[] cells = new Object[names.size()];
    values.forEach((column, value) -> cells[position(column)] = Cells.guard(value));
    return format.format(cells) + "\n";
  }

  private int position(Column column) {
    return positions.getOrDefault(column, Integer.MAX_VALUE);
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static List<String> split(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream()
          .limit(1)
          .flatMap(cells -> cells.stream().map(cell -> cell.replace('\u00A0', ' ').strip()))
          .toList();
    } catch (IOException | UncheckedIOException unmatchedQuotes) {
      return List.of();
    }
  }
}
