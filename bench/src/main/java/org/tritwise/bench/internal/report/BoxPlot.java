package org.tritwise.bench.internal.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the number of solved files varies with the seed. */
final class BoxPlot {
  private static final int ROW_HEIGHT = 40;
  private static final double HALF_BOX = 11;

  private BoxPlot() {}

  static String svg(List<Runs> contestants) {
    List<double[]> solved = contestants.stream().map(BoxPlot::solvedBySeed).toList();
    DoubleSummaryStatistics all =
        solved.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    Axis files = Axis.ofCount("files solved", Math.max(0, all.getMin() - 1), all.getMax() + 1);
    Canvas canvas = new Canvas(190, 600, ROW_HEIGHT * contestants.size(), 130);
    canvas.horizontalAxis(files);
    for (int i = 0; i < contestants.size(); i++) {
      double y = canvas.y(1 - (i + 0.5) / contestants.size());
      canvas.text(canvas.x(0) - 12, y, "end", Canvas.INK, Canvas.shorten(contestants.get(i).name));
      drawBox(canvas, files, y, solved.get(i), Canvas.colour(i));
    }
    return canvas.svg("Box plots of solved files over the seeds");
  }

  private static void drawBox(Canvas canvas, Axis axis, double y, double[] values, String colour) {
    Quartiles box = Quartiles.of(Arrays.stream(values));
    DoubleSummaryStatistics whiskers =
        Arrays.stream(values).filter(value -> !box.isOutlier(value)).summaryStatistics();
    double least = canvas.x(axis.fraction(Math.min(whiskers.getMin(), box.lower())));
    double lower = canvas.x(axis.fraction(box.lower()));
    double upper = canvas.x(axis.fraction(box.upper()));
    double most = canvas.x(axis.fraction(Math.max(whiskers.getMax(), box.upper())));
    canvas.draw(
        "<g stroke=\"%1$s\" fill=\"%1$s\" fill-opacity=\".2\" stroke-width=\"1.5\">", colour);
    canvas.draw("<path d=\"M%.1f %.1fv10m0 -5H%.1f\" fill=\"none\"/>", least, y - 5, lower);
    canvas.draw("<path d=\"M%.1f %.1fv10m0 -5H%.1f\" fill=\"none\"/>", most, y - 5, upper);
    canvas.draw(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.0f\"/>",
        lower, y - HALF_BOX, upper - lower, 2 * HALF_BOX);
    canvas.draw(
        "<path d=\"M%.1f %.1fv%.0f\" stroke-width=\"3\"/>",
        canvas.x(axis.fraction(box.median())), y - HALF_BOX, 2 * HALF_BOX);
    for (double value : values) {
      if (box.isOutlier(value)) {
        canvas.draw(
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\"/>", canvas.x(axis.fraction(value)), y);
      }
    }
    canvas.draw("</g>");
    canvas.text(canvas.x(1) + 16, y, "start", Canvas.INK, "median " + Figures.mean(box.median()));
  }

  private static double[] solvedBySeed(Runs runs) {
    Map<Long, Integer> solved = new HashMap<>();
    runs.rows().forEach(row -> solved.merge(row.id().seed(), row.solved() ? 1 : 0, Integer::sum));
    return solved.values().stream().mapToDouble(Integer::doubleValue).toArray();
  }
}
