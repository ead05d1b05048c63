package org.tritwise.bitblast.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import org.tritwise.bitblast.internal.sat.ClauseSink;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;

/** A CNF that is satisfiable exactly if a formula is: no operation in it is postponed. */
public final class DimacsCnf {
  private final Formula formula;
  private final Encoding encoding;
  int variables;
  int clauses;

  /** In DIMACS numbering, with a 0 after each clause. */
  private final IntList numbers = new IntList();

  private final Meter meter;

  public DimacsCnf(Formula formula, Meter meter) {
    this.formula = formula;
    this.meter = meter;
    encoding = new Encoding(new Collector(), Integer.MAX_VALUE, meter);
    encoding.add(formula, formula.roots(), List.of());
  }

  /** Writes the DIMACS text, and neither flushes nor closes. */
  public void write(Writer out) throws IOException {
    out.write("p cnf " + variables + " " + clauses + "\n");
    for (int i = 0; i < numbers.size(); i++) {
      meter.tick();
      out.write(Integer.toString(numbers.get(i)));
      out.write(numbers.get(i) == 0 ? '\n' : ' ');
    }
  }

  Assignment decode(BitSet model) {
    return encoding.decode(formula, model);
  }

  boolean isSatisfiedBy(Assignment assignment) {
    return assignment.satisfies(formula.roots(), meter);
  }

  private final class Collector implements ClauseSink {
    @Override
    public int addVariables(int count) {
      variables += count;
      return variables - count;
    }

    @Override
    public void addClause(IntList literals) {
      for (int i = 0; i < literals.size(); i++) {
        int number = (literals.get(i) >> 1) + 1;
        numbers.add((literals.get(i) & 1) == 0 ? number : -number);
      }
      numbers.add(0);
      clauses++;
    }
  }
}
