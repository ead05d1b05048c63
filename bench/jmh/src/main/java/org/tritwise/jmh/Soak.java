package org.tritwise.jmh;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.Solver;

/**
 * Prints the live heap during many checks on one solver, and then on many solvers. Arguments: the
 * numbers of checks and of solvers.
 */
public final class Soak {
  private static final int SAMPLES = 10;

  private final Terms terms = new Terms();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Term x = terms.variable("x", 8);
  private final Term square = terms.mul(x, x);

  private Soak() {}

  public static void main(String[] arguments) {
    Soak soak = new Soak();
    Solver shared = soak.newSolver();
    sample("checks", Integer.parseInt(arguments[0]), round -> soak.check(shared, round));
    sample(
        "solvers",
        Integer.parseInt(arguments[1]),
        round -> {
          Solver solver = soak.newSolver();
          soak.check(solver, 2 * round);
          soak.check(solver, 2 * round + 1);
        });
  }

  private static void sample(String name, int rounds, IntConsumer round) {
    long start = System.nanoTime();
    System.out.print(rounds + " " + name + ", live MB:");
    for (int i = 1; i <= rounds; i++) {
      round.accept(i);
      if (i % Math.max(1, rounds / SAMPLES) == 0) {
        System.out.printf(Locale.ROOT, " %.1f", Usage.liveBytes() / 1e6);
      }
    }
    System.out.printf(Locale.ROOT, " in %.0f s%n", (System.nanoTime() - start) / 1e9);
  }

  private Solver newSolver() {
    Solver solver = new Solver();
    solver.add(terms.ult(terms.constant(1, 8), square));
    return solver;
  }

  /** Each round has new terms. Every other one asks for a square that is 2 modulo 4, in vain. */
  private void check(Solver solver, int round) {
    boolean possible = round % 2 == 0;
    Term y = terms.variable("y" + round, 8);
    Term multiple = terms.mul(y, terms.constant(4L * random.nextInt(1, 64), 8));
    Term offset = terms.constant(possible ? 4 : 2, 8);
    solver.push();
    solver.add(terms.eq(square, terms.add(multiple, offset)));
    List<Term> assumed = List.of(terms.ule(y, terms.constant(random.nextInt(1, 256), 8)));
    Answer answer = solver.check(assumed, Budget.unlimited()).answer();
    solver.pop();
    if (answer != (possible ? Answer.SAT : Answer.UNSAT)) {
      throw new IllegalStateException("round " + round + " gave " + answer);
    }
  }
}
