package org.tritwise.bench.internal.report;

import java.util.Locale;

/** Writes HTML and SVG in which users' text stays text. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  static String section(String title, String note, String markup) {
    return "<section>" + element("h2", title) + element("p", note) + markup + "</section>\n";
  }

  /** Fills in a template. Strings are escaped, and numbers ignore the locale. */
  static String fill(String template, Object... values) {
    Object[] safe = values.clone();
    for (int i = 0; i < safe.length; i++) {
      if (safe[i] instanceof String text) {
        safe[i] = escape(text);
      }
    }
    return String.format(Locale.ROOT, template, safe);
  }
}
