package org.tritwise.bench.internal.report;

import java.util.Comparator;
import java.util.List;
import org.tritwise.bench.internal.results.Row;

/** For each time limit, how many files each contestant would have solved. */
final class CactusPlot {
  private CactusPlot() {}

  static String svg(List<Runs> contestants) {
    long timeout =
        contestants.stream().mapToLong(r -> r.settings.limits().timeoutMicros()).max().orElse(1);
    long fastest =
        contestants.stream()
            .flatMap(runs -> runs.rows().stream())
            .filter(Row::solved)
            .mapToLong(Row::micros)
            .min()
            .orElse(timeout);
    double most = contestants.stream().mapToDouble(CactusPlot::solvedPerSeed).max().orElse(0);
    Axis files = Axis.ofCount("files solved", 0, most);
    Axis time = Axis.ofTime("time for each file", (double) fastest, (double) timeout);
    Canvas canvas = new Canvas(84, 580, 380, 256);
    canvas.horizontalAxis(files);
    canvas.verticalAxis(time);
    double limit = canvas.y(time.fraction((double) timeout));
    canvas.line(canvas.x(0), limit, canvas.x(1), limit, Canvas.FAINT, "4 4");
    canvas.text(canvas.x(0) + 6, limit - 9, "start", Canvas.FAINT, "timeout");
    List<Runs> bestFirst =
        contestants.stream()
            .sorted(Comparator.comparingDouble(CactusPlot::solvedPerSeed).reversed())
            .toList();
    for (Runs runs : bestFirst) {
      int series = contestants.indexOf(runs);
      canvas.draw(
          "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\""
              + " stroke-width=\"2\" stroke-linejoin=\"round\"><title>%s</title></polyline>",
          points(runs, canvas, files, time),
          Canvas.colour(series),
          Canvas.dashes(series),
          runs.name);
      String label = Canvas.shorten(runs.name) + " (" + Figures.mean(solvedPerSeed(runs)) + ")";
      canvas.legendLine(Canvas.colour(series), Canvas.dashes(series), label);
    }
    return canvas.svg("Cactus plot of solved files against time");
  }

  /** Points less than a pixel from the one before are left out, which bounds the size. */
  private static String points(Runs runs, Canvas canvas, Axis files, Axis time) {
    long[] micros =
        runs.rows().stream().filter(Row::solved).mapToLong(Row::micros).sorted().toArray();
    double seeds = (double) runs.seeds();
    StringBuilder points = new StringBuilder();
    double lastX = Double.NEGATIVE_INFINITY;
    double lastY = 0;
    for (int count = micros.length == 0 ? 1 : 0; count <= micros.length; count++) {
      double x = canvas.x(files.fraction(count / seeds));
      double y = canvas.y(time.fraction((double) micros[Math.max(0, count - 1)]));
      if (Math.hypot(x - lastX, y - lastY) >= 1 || count == micros.length) {
        points.append(Markup.fill("%.1f,%.1f ", x, y));
        lastX = x;
        lastY = y;
      }
    }
    return points.toString().strip();
  }

  private static double solvedPerSeed(Runs runs) {
    return (double) runs.solvedRuns() / (double) runs.seeds();
  }
}
