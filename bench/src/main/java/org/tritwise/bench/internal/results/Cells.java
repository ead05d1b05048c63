package org.tritwise.bench.internal.results;

/** Keeps users' text on one line, and keeps spreadsheets from running it as a formula. */
final class Cells {
  private static final String GUARDED = "=+-@'";
  private static final char CONTROL_PICTURES = '␀';

  /** What a decoder puts in place of bytes that it cannot read. */
  static final char UNDECODABLE = '\uFFFD';

  private Cells() {}

  /** Shows control characters as their pictures, such as ␊, and drops outer spaces. */
  static String printable(String text) {
    char[] chars = text.replace(UNDECODABLE, '?').toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] < ' ') {
        chars[i] = (char) (CONTROL_PICTURES + chars[i]);
      }
    }
    return new String(chars).strip();
  }

  static String guard(String text) {
    String cell = printable(text);
    return needsGuard(cell, 0) ? "'" + cell : cell;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell, 1) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String text, int at) {
    return at < text.length() && GUARDED.indexOf(text.charAt(at)) >= 0;
  }
}
