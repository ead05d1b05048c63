package org.tritwise.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Times many queries on one solver that is reset between them, alone and behind one wrapper. */
@SuppressWarnings("unchecked") // Z3's methods take generic varargs
final class Series {
  private static final int ROUNDS = 100;

  private Series() {}

  /** Each round has another order, and the two sides take turns query by query. */
  static void measure(String name, List<Path> files) {
    try (Context z3 = new Context()) {
      List<BoolExpr[]> queries = new ArrayList<>();
      files.forEach(file -> queries.add(Savings.parse(z3, file)));
      Solver alone = z3.mkSolver("QF_BV");
      Z3PreSolver wrapped = new Z3PreSolver(z3, z3.mkSolver("QF_BV"));
      long[] nanos = new long[2];
      int preSolved = 0;
      Random random = new Random(1);
      for (int round = 0; round < ROUNDS; round++) {
        Collections.shuffle(queries, random);
        for (BoolExpr[] query : queries) {
          // Whichever goes second finds the query in the caches.
          for (int turn = 0, side = random.nextInt(2); turn < 2; turn++, side = 1 - side) {
            long start = System.nanoTime();
            if (side == 0) {
              alone.reset();
              alone.add(query);
              alone.check();
            } else {
              wrapped.reset();
              wrapped.add(query);
              wrapped.check();
            }
            nanos[side] += System.nanoTime() - start;
          }
          preSolved += wrapped.wasPreSolved() ? 1 : 0;
        }
      }
      System.out.printf(
          "  in a series, %s: %d files, %d pre-solved; Z3 alone %.1f ms, wrapped %.1f ms (%+.1f%%)%n",
          name,
          files.size(),
          preSolved / ROUNDS,
          nanos[0] / 1e6 / ROUNDS,
          nanos[1] / 1e6 / ROUNDS,
          100 * ((double) nanos[1] / nanos[0] - 1));
    }
  }
}
