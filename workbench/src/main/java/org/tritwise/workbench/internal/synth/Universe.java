package org.tritwise.workbench.internal.synth;

import static org.tritwise.workbench.internal.expr.SymbolicWidth.K;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Enumerator;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Instance;

/** The terms of a grammar at one width, told apart by all assignments if those are few. */
final class Universe {
  private static final int MAX_EXHAUSTIVE_BITS = 10;

  final Exprs exprs = new Exprs();
  final List<Expr> variables;
  final List<Point> points;
  final Enumerator enumerator;
  final Instance instance;
  final int width;

  /** A grammar without variables gets s and t. */
  Universe(Grammar grammar, int width, Meter meter) {
    this.width = width;
    List<String> names = grammar.variables().isEmpty() ? List.of("s", "t") : grammar.variables();
    variables = names.stream().map(name -> exprs.variable(name, K)).toList();
    int bits = width * names.size();
    SplittableRandom random = new SplittableRandom(0);
    points =
        IntStream.range(0, 1 << Math.min(bits, MAX_EXHAUSTIVE_BITS))
            .mapToObj(
                i ->
                    bits <= MAX_EXHAUSTIVE_BITS
                        ? Point.numbered(width, names.size(), i)
                        : Point.random(width, names.size(), random))
            .toList();
    enumerator =
        new Enumerator(
            grammar.leaves(variables, exprs), grammar.operators(), variables, points, meter);
    instance = new Instance(width, meter);
  }

  boolean isExhaustive() {
    return width * variables.size() <= MAX_EXHAUSTIVE_BITS;
  }

  Term term(Candidate candidate) {
    return instance.of(candidate.expr(exprs));
  }
}
