package org.tritwise.bench.internal.report;

/** An SVG drawing with a plotting area. It needs no style sheet, so it also works as a file. */
final class Canvas {
  static final String INK = "#1f2933";
  static final String FAINT = "#7b8794";
  private static final int LINE_HEIGHT = 22;
  private static final String GRID = "#e4e7eb";
  private static final int TOP = 20;
  private static final int BOTTOM = 56;
  private static final int LONGEST_NAME = 24;

  /** The Okabe-Ito colours, which readers with colour blindness can tell apart, and a violet. */
  private static final String[] COLOURS = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#6f4bb8"
  };

  private final StringBuilder body = new StringBuilder();
  private final int left;
  private final int width;
  private final int height;
  private final int right;
  private int legendRows;

  /** A plotting area of the given size, with margins to its left and right. */
  Canvas(int left, int width, int height, int right) {
    this.left = left;
    this.width = width;
    this.height = height;
    this.right = right;
  }

  static String colour(int series) {
    return COLOURS[series % COLOURS.length];
  }

  /** Tells series apart once the colours repeat. */
  static String dashes(int series) {
    return series < COLOURS.length ? "none" : (8 * COLOURS.length / series) + " 3";
  }

  static String shorten(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }

  double x(double fraction) {
    return left + fraction * width;
  }

  double y(double fraction) {
    return TOP + (1 - fraction) * height;
  }

  void draw(String template, Object... values) {
    body.append(Markup.fill(template, values)).append('\n');
  }

  void line(double x1, double y1, double x2, double y2, String colour, String dashes) {
    draw(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-dasharray=\"%s\"/>",
        x1, y1, x2, y2, colour, dashes);
  }

  void text(double x, double y, String anchor, String colour, String text) {
    draw(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y + 4, anchor, colour, text);
  }

  void horizontalAxis(Axis axis) {
    for (double tick : axis.ticks()) {
      double at = x(axis.fraction(tick));
      line(at, y(0), at, y(1), GRID, "none");
      text(at, y(0) + 14, "middle", INK, axis.label(tick));
    }
    line(x(0), y(0), x(1), y(0), FAINT, "none");
    text(x(0.5), y(0) + 38, "middle", INK, axis.title());
  }

  void verticalAxis(Axis axis) {
    for (double tick : axis.ticks()) {
      double at = y(axis.fraction(tick));
      line(x(0), at, x(1), at, GRID, "none");
      text(x(0) - 8, at, "end", INK, axis.label(tick));
    }
    line(x(0), y(0), x(0), y(1), FAINT, "none");
    draw("<g transform=\"translate(16 %.1f) rotate(-90)\">", y(0.5));
    text(0, 0, "middle", INK, axis.title());
    draw("</g>");
  }

  /** Adds a line's entry to the legend in the right margin. */
  void legendLine(String colour, String dashes, String label) {
    double at = legendLabel(label);
    draw("<g stroke-width=\"3\">");
    line(x(1) + 16, at, x(1) + 36, at, colour, dashes);
    draw("</g>");
  }

  void legendDot(String colour, String label) {
    draw(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\" fill=\"%s\"/>",
        x(1) + 30, legendLabel(label), colour);
  }

  private double legendLabel(String label) {
    double at = TOP + 8.0 + LINE_HEIGHT * (double) legendRows++;
    text(x(1) + 42, at, "start", INK, label);
    return at;
  }

  String svg(String title) {
    int fullWidth = left + width + right;
    int fullHeight = TOP + Math.max(height + BOTTOM, legendRows * LINE_HEIGHT);
    return Markup.fill(
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" \
            viewBox="0 0 %1$d %2$d" role="img" aria-label="%3$s" \
            font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13">
            <rect width="%1$d" height="%2$d" rx="6" fill="#fff"/>
            """,
            fullWidth, fullHeight, title)
        + body
        + "</svg>\n";
  }
}
