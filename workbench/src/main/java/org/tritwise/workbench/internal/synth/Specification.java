package org.tritwise.workbench.internal.synth;

import static org.tritwise.workbench.internal.expr.SymbolicWidth.K;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.expr.Program;
import org.tritwise.workbench.internal.expr.Scalars;
import org.tritwise.workbench.internal.expr.Snippets;
import org.tritwise.workbench.internal.expr.Widths;
import org.tritwise.workbench.internal.prove.Conjecture;

/** What a solution must do at each point, by brute force. For one thread. */
final class Specification {
  /** The width that literals and solutions are written at. */
  static final int WIDTH = 4;

  /** With three inputs there are many more points. */
  private static final int MAX_TERNARY_WIDTH = 7;

  /** For work that no budget covers, on the literal alone. */
  private final Meter unlimited = new Meter(Budget.unlimited());

  private final Goal goal;
  private final Exprs exprs = new Exprs();
  private final List<Expr> inputs;
  private final Expr general;
  private final List<Expr> xst;
  private final Program literal;
  private final int[] arguments = new int[3];

  /** By width, the pairs of s and t that some x fits; for consistency, those of x and t. */
  private final Map<Integer, BitSet> soluble = new HashMap<>();

  Specification(String text, Goal goal) {
    this.goal = goal;
    Terms terms = new Terms();
    Term formula = Snippets.formula(text, "literal", WIDTH, terms);
    Generalisation generalisation = new Generalisation(exprs, Widths.parameterAt(WIDTH));
    general = generalisation.of(formula);
    xst =
        List.of("x", "s", "t").stream()
            .map(name -> generalisation.of(terms.variable(name, WIDTH)))
            .toList();
    requireSupported(general, xst.get(0));
    literal = new Program(general, xst, unlimited);
    inputs =
        goal == Goal.CONSISTENCY
            ? List.of(xst.get(2), exprs.variable("lo", K), exprs.variable("hi", K))
            : xst.subList(1, 3);
  }

  private void requireSupported(Expr literal, Expr x) {
    List<Expr> all = literal.subterms(unlimited);
    if (!all.contains(x)) {
      throw new IllegalArgumentException("the literal must contain x, the variable to solve for");
    }
    for (Expr expr : all) {
      boolean isPlain = expr.operands().isEmpty() || expr.is(Op.ITE) || Scalars.supports(expr.op());
      if (!isPlain || !(expr.isFormula() || expr.width().equals(K))) {
        throw new IllegalArgumentException(
            "the literal may use only the operators of grammars, connectives and constants of 4 bits, not "
                + (expr.operands().isEmpty()
                    ? "a term of width " + expr.width()
                    : expr.op().symbol()));
      }
    }
  }

  Exprs exprs() {
    return exprs;
  }

  List<Expr> inputs() {
    return inputs;
  }

  int maxWidth() {
    return goal == Goal.CONSISTENCY ? MAX_TERNARY_WIDTH : Point.MAX_WIDTH;
  }

  /** That the candidate is right at every width. */
  Conjecture correctnessOf(Expr candidate) {
    Expr negation =
        switch (goal) {
          case CONDITION -> exprs.apply(Op.XOR, candidate, exists(xst.get(0), general));
          case INVERSE ->
              exprs.apply(
                  Op.AND,
                  general,
                  exprs.apply(
                      Op.NOT, exprs.substitute(general, Map.of(xst.get(0), candidate), unlimited)));
          case CONSISTENCY -> inconsistency(candidate, xst.get(0), inputs.get(1), inputs.get(2));
        };
    return new Conjecture(exprs, negation, 1, WIDTH, List.of());
  }

  private Expr inconsistency(Expr candidate, Expr x, Expr lo, Expr hi) {
    Expr fits = exprs.apply(Op.AND, within(lo, x), within(x, hi));
    Expr isSoluble = exists(x, exists(xst.get(1), exprs.apply(Op.AND, fits, general)));
    return exprs.apply(Op.AND, within(lo, hi), exprs.apply(Op.XOR, candidate, isSoluble));
  }

  private Expr within(Expr a, Expr b) {
    return exprs.apply(Op.EQ, exprs.apply(Op.BV_AND, a, b), a);
  }

  private Expr exists(Expr variable, Expr body) {
    return exprs.quantified(Op.EXISTS, variable, body, unlimited);
  }

  /** Whether anything is asked at the point: lo must lie within hi. */
  boolean isValid(Point point) {
    return goal != Goal.CONSISTENCY || (point.inputs()[1] & ~point.inputs()[2]) == 0;
  }

  List<Point> allPoints(int width, Meter meter) {
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < 1 << (width * inputs.size()); index++) {
      meter.tick(4);
      Point point = Point.numbered(width, inputs.size(), index);
      if (isValid(point)) {
        points.add(point);
      }
    }
    return points;
  }

  /** The value that the condition must have at a valid point. */
  boolean isSoluble(Point point, Meter meter) {
    int width = point.width();
    int[] in = point.inputs();
    BitSet table = soluble.computeIfAbsent(width, key -> tabulate(width, meter));
    if (goal != Goal.CONSISTENCY) {
      return table.get(in[0] << width | in[1]);
    }
    int free = in[2] & ~in[1];
    for (int bits = free; !table.get((in[1] | bits) << width | in[0]); bits = (bits - 1) & free) {
      if (bits == 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the value of a candidate at the point is right. */
  boolean accepts(Point point, int value, Meter meter) {
    boolean isSoluble = isSoluble(point, meter);
    if (goal != Goal.INVERSE) {
      return isSoluble == (value == 1);
    }
    return !isSoluble || holds(point.width(), value, point.inputs()[0], point.inputs()[1]);
  }

  private BitSet tabulate(int width, Meter meter) {
    BitSet table = new BitSet();
    int values = 1 << width;
    for (int given = 0; given < values; given++) {
      int hidden = 0;
      for (int t = 0; t < values; t++) {

        // A value that served the last t, or the next one up, often serves this one.
        for (int tries = 0; tries < values; tries++, hidden = (hidden + 1) % values) {
          meter.tick(literal.size());
          if (goal == Goal.CONSISTENCY
              ? holds(width, given, hidden, t)
              : holds(width, hidden, given, t)) {
            table.set(given << width | t);
            break;
          }
        }
      }
    }
    return table;
  }

  private boolean holds(int width, int x, int s, int t) {
    arguments[0] = x;
    arguments[1] = s;
    arguments[2] = t;
    return literal.evaluate(width, arguments) == 1;
  }
}
