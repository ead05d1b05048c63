package org.tritwise.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.bench.internal.results.Rows;
import org.w3c.dom.Document;

class ReportTest {
  @TempDir Path directory;

  @Test
  void scoresEachContestant() throws IOException {
    String text = report(Rows.version1()).text();
    // PAR-2 is (0.001234 + 20 + 2.5) / 3 and (0.002 + 4.1 + 20) / 3.
    assertHasLine(text, "base 3 2 1 1 0 0 7.5 s 2.5 s 10 s 10 s");
    assertHasLine(text, "prop-c 3 2 2 0 0 1 8.03 s 4.1 s 10 s 10 s");
  }

  @Test
  void comparesSearchesOnCommonFiles() throws IOException {
    String text = report(Rows.version1()).text();
    assertHasLine(text, "prop-c 1 300 (-70.0%) 1,000 (-75.0%) 10,000 (-50.0%)");
    // The geometric mean of 1,000,000 and 4,000 moves per second.
    assertHasLine(text, "base 2 63,246 1 1,000,000");
    assertHasLine(text, "prop-c 1 500,000 1 500,000");
  }

  @Test
  void countsByFamily() throws IOException {
    String html = report(Rows.version1()).html();
    assertTrue(html.contains("<td>crc</td><td>2</td><td>1</td><td>2</td><td>1</td>"), html);
    assertTrue(html.contains("<td>bmc</td><td>1</td><td>1</td><td>0</td><td>-</td>"), html);
  }

  @Test
  void countsARunOnceAndKeepsOtherSettingsApart() throws IOException {
    String sample = Rows.version1();
    assertEquals(report(sample).text(), report(sample + sample).text());
    String text = report(sample + sample.replace("crc-1a2b3c4d", "crc-0")).text();
    assertHasLine(text, "base #2 3 2 1 1 0 0 7.5 s 2.5 s 10 s 10 s");
  }

  @Test
  void listsContradictions() {
    Summary summary = new Summary();
    summary.add(Rows.answered("a", "one", 1, "unsat", "sat"));
    summary.add(Rows.answered("a", "two", 1, "sat", "sat"));
    summary.add(Rows.answered("b", "two", 1, "sat sat", "unknown unknown"));
    summary.add(Rows.answered("b", "three", 4, "sat unsat", "unknown unknown"));
    assertEquals(
        List.of(
            "a: one (seed 1) answers unsat, but :status is sat",
            "b: three (seed 4) answers unsat to check 2, but two answers sat"),
        summary.contradictions());
    assertHasLine(summary.text(), "one 1 0 0 0 1 0 20 s 10 s 10 s 10 s");
  }

  @Test
  void namesStayText() throws Exception {
    String name = "x<script>&%s";
    Report report = report(Rows.version1().replace("base", name).replace("crc/", name + "/"));
    assertFalse(report.html().contains("<script"));
    for (Report.Plot plot : Report.Plot.values()) {
      Document svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(report.svg(plot).getBytes(UTF_8)));
      assertTrue(svg.getDocumentElement().getTextContent().contains(name), plot.toString());
    }
  }

  @Test
  void drawsContestantsThatSolveNothing() throws IOException {
    String html = report(Rows.version1().replace(",solved,", ",timeout,")).html();
    assertTrue(html.contains("base (0)"));
    assertFalse(html.contains("NaN") || html.contains("Infinity"));
  }

  @Test
  void findsQuartilesAndOutliers() {
    Quartiles box = Quartiles.of(DoubleStream.of(40, 10, 20, 30));
    assertEquals(new Quartiles(17.5, 25, 32.5), box);
    assertFalse(box.isOutlier(55));
    assertTrue(box.isOutlier(56));
  }

  private Report report(String csv) throws IOException {
    return Report.read(List.of(Files.writeString(directory.resolve("r.csv"), csv)), List.of());
  }

  private static void assertHasLine(String text, String line) {
    assertTrue(text.replaceAll(" +", " ").lines().anyMatch(line::equals), text);
  }
}
