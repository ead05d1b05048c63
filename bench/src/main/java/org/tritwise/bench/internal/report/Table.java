package org.tritwise.bench.internal.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text whose first column is a name and whose others are figures. */
final class Table {
  private final String title;
  private final String note;
  private final List<List<String>> rows = new ArrayList<>();

  Table(String title, String note, List<String> header) {
    this.title = title;
    this.note = note;
    rows.add(header);
  }

  void add(List<String> row) {
    rows.add(row);
  }

  String text() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      text.append('\n');
    }
    return text + note + "\n";
  }

  String html() {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n");
    for (int r = 0; r < rows.size(); r++) {
      String tag = r == 0 ? "th" : "td";
      html.append("<tr>");
      rows.get(r).forEach(cell -> html.append(Markup.element(tag, cell)));
      html.append("</tr>\n");
    }
    return Markup.section(title, note, html + "</table></div>");
  }
}
