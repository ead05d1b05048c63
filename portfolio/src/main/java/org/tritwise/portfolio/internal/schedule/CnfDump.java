package org.tritwise.portfolio.internal.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tritwise.bitblast.internal.DimacsCnf;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;

/** Writes each formula's CNF to a file, and then lets another engine decide the formula. */
public record CnfDump(Path file, Procedure engine) implements Procedure {
  @Override
  public void inspect(Formula formula, Meter meter) {
    DimacsCnf cnf = new DimacsCnf(formula, meter);
    try (Writer out = Files.newBufferedWriter(file)) {
      cnf.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the CNF to " + file + ": " + e, e);
    }
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    return engine.solve(formula, meter);
  }
}
