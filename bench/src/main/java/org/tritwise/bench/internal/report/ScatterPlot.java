package org.tritwise.bench.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tritwise.bench.internal.results.Row;

/** Two contestants' times on each file that both ran, as medians over the seeds. */
final class ScatterPlot {
  private record Point(String file, double across, double up, String answer) {}

  private static final List<String> COLOURS =
      List.of(Canvas.colour(0), Canvas.colour(1), Canvas.FAINT);

  private ScatterPlot() {}

  static String svg(Runs across, Runs up) {
    double timeout =
        (double)
            Math.max(
                across.settings.limits().timeoutMicros(), up.settings.limits().timeoutMicros());
    List<Point> points = points(across, up, timeout);
    double fastest =
        points.stream().mapToDouble(p -> Math.min(p.across(), p.up())).min().orElse(timeout);
    Axis time = Axis.ofTime(across.name, fastest, timeout);
    Canvas canvas = new Canvas(84, 480, 480, 256);
    canvas.horizontalAxis(time);
    canvas.verticalAxis(Axis.ofTime(up.name, fastest, timeout));
    double limit = time.fraction(timeout);
    canvas.line(canvas.x(0), canvas.y(0), canvas.x(limit), canvas.y(limit), Canvas.FAINT, "none");
    canvas.line(
        canvas.x(0), canvas.y(limit), canvas.x(limit), canvas.y(limit), Canvas.FAINT, "4 4");
    canvas.line(
        canvas.x(limit), canvas.y(0), canvas.x(limit), canvas.y(limit), Canvas.FAINT, "4 4");
    Set<String> occupied = new HashSet<>();
    for (Point point : points) {
      long x = Math.round(canvas.x(time.fraction(point.across())));
      long y = Math.round(canvas.y(time.fraction(point.up())));
      if (occupied.add(x + " " + y + " " + point.answer())) {
        canvas.draw(
            "<circle cx=\"%d\" cy=\"%d\" r=\"3.5\" fill=\"%s\" opacity=\".55\"><title>%s: %s, %s</title></circle>",
            x,
            y,
            COLOURS.get(Row.ANSWERS.indexOf(point.answer())),
            point.file(),
            Figures.time(point.across()),
            Figures.time(point.up()));
      }
    }
    for (int i = 0; i < COLOURS.size(); i++) {
      String answer = Row.ANSWERS.get(i);
      long count = points.stream().filter(point -> point.answer().equals(answer)).count();
      String label = answer.equals(Row.UNKNOWN) ? "never solved" : answer;
      canvas.legendDot(COLOURS.get(i), label + " (" + Figures.count(count) + ")");
    }
    long above = points.stream().filter(point -> point.across() < point.up()).count();
    long below = points.stream().filter(point -> point.across() > point.up()).count();
    canvas.text(canvas.x(0.02), canvas.y(limit - 0.05), "start", Canvas.INK, wins(across, above));
    canvas.text(canvas.x(limit - 0.02), canvas.y(0.04), "end", Canvas.INK, wins(up, below));
    return canvas.svg("Scatter plot of " + up.name + " against " + across.name);
  }

  private static String wins(Runs runs, long files) {
    return Canvas.shorten(runs.name) + " faster on " + Figures.count(files);
  }

  private static List<Point> points(Runs across, Runs up, double timeout) {
    List<Point> points = new ArrayList<>();
    Map<String, List<Row>> upByFile = up.byFile();
    across
        .byFile()
        .forEach(
            (file, rows) -> {
              List<Row> others = upByFile.get(file);
              if (others != null) {
                String answer =
                    Stream.concat(rows.stream(), others.stream())
                        .filter(Row::solved)
                        .map(Row::lastAnswer)
                        .findFirst()
                        .orElse(Row.UNKNOWN);
                points.add(new Point(file, median(rows, timeout), median(others, timeout), answer));
              }
            });
    return points;
  }

  private static double median(List<Row> rows, double timeout) {
    return Quartiles.of(rows.stream().mapToDouble(r -> r.solved() ? (double) r.micros() : timeout))
        .median();
  }
}
