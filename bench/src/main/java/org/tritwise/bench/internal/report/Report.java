package org.tritwise.bench.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Results files as text, as one self-contained page, or as a single plot. */
public final class Report {
  /** The plots that can be written alone. */
  public enum Plot {
    CACTUS,
    SCATTER,
    BOX;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Tritwise batch report</title>
      <style>
      body { margin: 0 auto; max-width: 980px; padding: 16px; background: #f5f7fa; color: #1f2933;
        font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif }
      h1 { margin: 16px 4px; font-size: 26px }
      h2 { margin: 0; font-size: 18px }
      p { margin: 2px 0 14px; color: #52606d }
      section { margin: 16px 0; padding: 20px 24px; background: #fff; border: 1px solid #e4e7eb;
        border-radius: 8px }
      svg { max-width: 100%; height: auto }
      .scroll { overflow-x: auto }
      table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: 5px 10px; text-align: right; border-bottom: 1px solid #e4e7eb }
      td { white-space: nowrap }
      th { border-color: #7b8794; vertical-align: bottom }
      th:first-child, td:first-child { text-align: left }
      tr:hover td { background: #f5f7fa }
      li, dd { overflow-wrap: anywhere }
      li { color: #ab091e }
      dt { font-weight: 600 }
      dd { margin: 0 0 8px; color: #52606d }
      </style></head><body>
      <h1>Tritwise batch report</h1>
      """;

  private final List<Runs> contestants;
  private final Summary summary;

  private Report(List<Runs> contestants, Summary summary) {
    this.contestants = contestants;
    this.summary = summary;
  }

  /**
   * Reads results files. Contradictions are looked for among all rows.
   *
   * @param names the contestants to show, in order; none for all
   */
  public static Report read(List<Path> files, List<String> names) throws IOException {
    Summary summary = new Summary();
    List<Runs> all = Runs.read(files, summary::check);
    if (all.isEmpty()) {
      throw new IOException(files.get(0) + ": there are no rows yet");
    }
    List<Runs> shown = new ArrayList<>(names.isEmpty() ? all : List.of());
    for (String name : names.stream().distinct().toList()) {
      List<String> known = all.stream().map(runs -> runs.name).toList();
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "no contestant is named " + name + "; there are " + known);
      }
      shown.add(all.get(known.indexOf(name)));
    }
    shown.forEach(runs -> runs.rows().forEach(summary::score));
    return new Report(shown, summary);
  }

  public boolean hasContradictions() {
    return !summary.contradictions().isEmpty();
  }

  public String text() {
    StringBuilder text = new StringBuilder(summary.text());
    SearchTables.of(contestants).forEach(table -> text.append('\n').append(table.text()));
    if (contestants.stream().map(runs -> runs.settings.limits()).distinct().count() > 1
        || contestants.stream().anyMatch(runs -> runs.name.contains(" #"))) {
      text.append("\nThe settings differ:\n");
      contestants.forEach(runs -> text.append(runs.name + ": " + runs.settings + "\n"));
    }
    return text.toString();
  }

  /** One plot as an SVG document. The scatter plot shows the first two contestants. */
  public String svg(Plot plot) {
    if (plot == Plot.SCATTER && contestants.size() < 2) {
      throw new IllegalArgumentException("a scatter plot needs two contestants");
    }
    return switch (plot) {
      case CACTUS -> CactusPlot.svg(contestants);
      case SCATTER -> ScatterPlot.svg(contestants.get(0), contestants.get(1));
      case BOX -> BoxPlot.svg(contestants);
    };
  }

  public String html() {
    StringBuilder page = new StringBuilder(HEAD);
    if (hasContradictions()) {
      StringBuilder items = new StringBuilder();
      summary.contradictions().forEach(line -> items.append(Markup.element("li", line)));
      page.append(
          Markup.section("Contradictions", "These cannot all be right.", "<ul>" + items + "</ul>"));
    }
    page.append(summary.table().html());
    page.append(
        Markup.section(
            "Solved files against time",
            "Lower and further right is better. Counts are means over the seeds.",
            svg(Plot.CACTUS)));
    if (contestants.size() > 1) {
      page.append(
          Markup.section(
              "File by file",
              "Each point is a file's median time over the seeds. Dashed lines mark unsolved files.",
              svg(Plot.SCATTER)));
    }
    page.append(
        Markup.section(
            "Variation over seeds",
            "Boxes span the quartiles, whiskers the rest of the seeds, and circles are outliers.",
            svg(Plot.BOX)));
    SearchTables.of(contestants).forEach(table -> page.append(table.html()));
    page.append(FamilyTable.of(contestants).html());
    return page + settingsHtml() + "</body></html>\n";
  }

  private String settingsHtml() {
    StringBuilder list = new StringBuilder();
    for (Runs runs : contestants) {
      list.append(Markup.element("dt", runs.name));
      list.append(Markup.element("dd", runs.settings + ", seeds " + runs.seeds()));
    }
    return Markup.section("Settings", "How each contestant was run.", "<dl>" + list + "</dl>");
  }
}
