package org.tritwise.workbench.internal.ufnia;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Landmark;
import org.tritwise.workbench.internal.expr.SymbolicWidth;

/**
 * Figure 1 of Niemetz et al.: an expanded formula over the integers. The script is unsatisfiable
 * only if the formula has no model at any width. Each subterm is a definition of its own, with the
 * bound variables that it reads as parameters, so sharing is kept.
 */
public final class Translation {
  /** How to refer to a subterm, and the bound variables that are free in it. */
  private record Reference(String text, SortedSet<String> reads) {}

  private final List<String> parameters;
  private final Set<Op> used = EnumSet.noneOf(Op.class);
  private final Set<Expr> bound = new HashSet<>();
  private final StringBuilder body = new StringBuilder();
  private final Meter meter;
  private int names;

  public Translation(Expr formula, List<String> parameters, int leastWidth, Meter meter) {
    this.meter = meter;
    this.parameters = parameters;
    for (String parameter : parameters) {
      body.append("(declare-const %s Int)".formatted(name(parameter))).append(comment(parameter));
      body.append("(assert (>= " + name(parameter) + " " + leastWidth + "))\n");
    }
    formula.subterms(meter).stream()
        .filter(Expr::isQuantifier)
        .forEach(q -> bound.add(q.operand(0)));
    String root = formula.fold(meter, this::translate).text();
    body.append("(assert ").append(root).append(")\n");
  }

  public String script(AxiomSet mode) {
    StringBuilder script =
        new StringBuilder("(set-logic UFNIA)\n" + Axioms.FUNCTIONS + Axioms.ABBREVIATIONS);
    Axioms.of(mode, used).forEach(axiom -> script.append("(assert ").append(axiom).append(")\n"));
    return script.append(body).append("(check-sat)\n").toString();
  }

  private Reference translate(Expr expr, List<Reference> operands) {
    meter.tick(64);
    used.add(expr.op());
    if (expr.is(Op.CONSTANT)) {
      return new Reference(constant(expr), new TreeSet<>());
    }
    if (expr.is(Op.VARIABLE)) {
      return variable(expr);
    }
    SortedSet<String> reads = new TreeSet<>();
    operands.forEach(operand -> reads.addAll(operand.reads()));
    if (expr.isQuantifier()) {
      reads.remove(operands.get(0).text());
    }
    String name = "t" + names++;
    String list = reads.stream().map(Translation::typed).collect(Collectors.joining(" "));
    String value = operation(expr, operands.stream().map(Reference::text).toList());
    body.append(
        "(define-fun %s (%s) %s %s)\n"
            .formatted(name, list, expr.isFormula() ? "Bool" : "Int", value));
    return new Reference(
        reads.isEmpty() ? name : "(" + name + " " + String.join(" ", reads) + ")", reads);
  }

  /** Users' names could clash with any of ours, so they appear only in comments. */
  private Reference variable(Expr variable) {
    String name = (variable.isFormula() ? "p" : "x") + names++;
    if (bound.contains(variable)) {
      return new Reference(name, new TreeSet<>(Set.of(name)));
    }
    body.append("(declare-const ")
        .append(typed(name).substring(1))
        .append(comment(variable.detail().toString()));
    body.append(variable.isFormula() ? "" : "(assert " + range(variable, name) + ")\n");
    return new Reference(name, new TreeSet<>());
  }

  private String constant(Expr constant) {
    if (constant.isFormula()) {
      return Boolean.toString(constant.isInteger(1));
    }
    String k = width(constant.width());
    if (!constant.isInteger()) {
      return constant.detail() == Landmark.WIDTH ? k : "(pow2 (- " + k + " 1))";
    }
    BigInteger value = constant.integer();
    if (value.bitLength() == 0 || value.equals(BigInteger.ONE)) {
      return value.signum() < 0 ? "(intmax " + k + ")" : value.toString();
    }
    return wrapped(value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString(), k);
  }

  private String operation(Expr expr, List<String> operands) {
    String a = operands.get(0);
    String b = operands.get(operands.size() - 1);
    String k = width(expr.operand(operands.size() - 1).width());
    return switch (expr.op()) {
      case NOT, AND, XOR, ITE, EQ ->
          "(" + expr.op().symbol() + " " + String.join(" ", operands) + ")";
      case FORALL -> "(forall (%s) (=> %s %s))".formatted(typed(a), range(expr.operand(0), a), b);
      case ULT -> "(< %s %s)".formatted(a, b);
      case SLT -> "(< (uts %s %s) (uts %s %s))".formatted(k, a, k, b);
      case BV_NOT -> "(- (intmax %s) %s)".formatted(k, a);
      case BV_AND, BV_OR, BV_XOR -> "(%s %s %s %s)".formatted(Axioms.function(expr.op()), k, a, b);
      case ADD -> wrapped("(+ %s %s)".formatted(a, b), k);
      case SUB -> wrapped("(- %s %s)".formatted(a, b), k);
      case MUL -> wrapped("(* %s %s)".formatted(a, b), k);
      case UDIV -> "(ite (= %s 0) (intmax %s) (div %s %s))".formatted(b, k, a, b);
      case UREM -> "(ite (= %s 0) %s (mod %s %s))".formatted(b, a, a, b);
      case SHL -> wrapped("(* %s (pow2 %s))".formatted(a, b), k);
      case LSHR -> wrapped("(div %s (pow2 %s))".formatted(a, b), k);
      case CONCAT -> "(+ (* %s (pow2 %s)) %s)".formatted(a, k, b);
      case EXTRACT -> wrapped("(div " + a + " (pow2 " + expr.index(1) + "))", width(expr.width()));
      case ZERO_EXTEND -> a;
      case SIGN_EXTEND -> wrapped("(uts %s %s)".formatted(k, a), width(expr.width()));
      default -> throw new AssertionError(expr.op());
    };
  }

  private String range(Expr variable, String name) {
    return variable.isFormula() ? "true" : "(fits " + width(variable.width()) + " " + name + ")";
  }

  private String width(SymbolicWidth width) {
    List<String> parts = new ArrayList<>();
    width
        .parameters()
        .forEach(
            (parameter, times) ->
                parts.add(
                    times == 1 ? name(parameter) : "(* " + times + " " + name(parameter) + ")"));
    if (width.constant() > 0 || parts.isEmpty()) {
      parts.add(Integer.toString(width.constant()));
    }
    return parts.size() == 1 ? parts.get(0) : "(+ " + String.join(" ", parts) + ")";
  }

  private String name(String parameter) {
    return "k" + parameters.indexOf(parameter);
  }

  private static String wrapped(String value, String width) {
    return "(mod " + value + " (pow2 " + width + "))";
  }

  private static String typed(String name) {
    return "(" + name + (name.startsWith("p") ? " Bool)" : " Int)");
  }

  private static String comment(String name) {
    return " ; " + name.replaceAll("[^ -~]", "?") + "\n";
  }
}
