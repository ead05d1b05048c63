package org.tritwise.jmh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tritwise.bitblast.internal.sat.SatSolver;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

/**
 * The built-in SAT solver as a {@code --sat-command}, so that it meets other SAT solvers on exactly
 * their CNF. It reads only what Tritwise writes: one header line, then the clauses.
 */
public final class DimacsSolver {
  private DimacsSolver() {}

  public static void main(String[] arguments) throws IOException {
    SatSolver solver = read(Path.of(arguments[0]));
    Meter meter = new Meter(Budget.unlimited());
    SatSolver.Outcome outcome = solver.solve(meter, Long.MAX_VALUE, Long.MAX_VALUE);
    StringBuilder reply = new StringBuilder("s ").append(outcome);
    if (outcome == SatSolver.Outcome.SATISFIABLE) {
      reply.append("\nv");
      for (int variable = 1; variable <= solver.variables(); variable++) {
        reply.append(' ').append(solver.model().get(variable - 1) ? variable : -variable);
      }
      reply.append(" 0");
    }
    System.out.println(reply);
  }

  private static SatSolver read(Path file) throws IOException {
    SatSolver solver = new SatSolver(0);
    try (BufferedReader in = Files.newBufferedReader(file)) {
      solver.addVariables(Integer.parseInt(in.readLine().split(" ", -1)[2]));
      StreamTokenizer numbers = new StreamTokenizer(in);
      IntList clause = new IntList();
      while (numbers.nextToken() != StreamTokenizer.TT_EOF) {
        int number = (int) numbers.nval;
        if (number == 0) {
          solver.addClause(clause);
          clause.clear();
        } else {
          clause.add(2 * (Math.abs(number) - 1) + (number < 0 ? 1 : 0));
        }
      }
    }
    return solver;
  }
}
