package org.tritwise.workbench.internal.prove;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.expr.Widths;

/** A fact from {@code lemmas.smt2}, with the patterns of the terms that it is instantiated for. */
record Lemma(List<Expr> patterns, Expr fact) {
  /** The lemmas hold from this width on. */
  static final int LEAST_WIDTH = 4;

  private static final int WRITTEN_WIDTH = 8;

  /** Reads them as they are written, without simplifying their patterns. */
  static List<Lemma> readAll(Exprs exprs) {
    Generalisation generalisation = new Generalisation(exprs, Widths.parameterAt(WRITTEN_WIDTH));
    List<Lemma> lemmas = new ArrayList<>();
    for (Term assertion : assertions()) {
      List<Expr> patterns = new ArrayList<>();
      List<Expr> facts = new ArrayList<>();
      for (int i = 0; i < assertion.arity() - 1; i++) {
        patterns.add(generalisation.of(assertion.operand(i).operand(0)));
      }
      Term conclusion = assertion.operand(assertion.arity() - 1);
      for (int i = 0; i < (conclusion.op() == Op.AND ? conclusion.arity() : 1); i++) {
        facts.add(
            generalisation.of(conclusion.op() == Op.AND ? conclusion.operand(i) : conclusion));
      }
      facts.forEach(fact -> lemmas.add(new Lemma(patterns, fact)));
    }
    return lemmas;
  }

  private static List<Term> assertions() {
    try (InputStream in = Objects.requireNonNull(Lemma.class.getResourceAsStream("lemmas.smt2"))) {
      return Interpreter.readProblem(in, "lemmas.smt2", new Terms());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every way to extend the bindings so that the pattern, which is shallow, equals the term. */
  static List<Map<Expr, Expr>> matches(Expr pattern, Expr term, Map<Expr, Expr> bindings) {
    if (pattern.is(Op.VARIABLE)) {
      Expr bound = bindings.get(pattern);
      if (bound != null) {
        return bound.equals(term) ? List.of(bindings) : List.of();
      }
      Map<Expr, Expr> extended = new HashMap<>(bindings);
      extended.put(pattern, term);
      return List.of(extended);
    }
    if (pattern.op() != term.op() || !pattern.detail().equals(term.detail())) {
      return List.of();
    }
    List<Map<Expr, Expr>> all = new ArrayList<>(matchesInOrder(pattern, term.operands(), bindings));
    if (Algebra.isCommutative(pattern.op())) {
      all.addAll(matchesInOrder(pattern, List.of(term.operand(1), term.operand(0)), bindings));
    }
    return all;
  }

  private static List<Map<Expr, Expr>> matchesInOrder(
      Expr pattern, List<Expr> operands, Map<Expr, Expr> bindings) {
    List<Map<Expr, Expr>> found = List.of(bindings);
    for (int i = 0; i < operands.size(); i++) {
      List<Map<Expr, Expr>> extended = new ArrayList<>();
      for (Map<Expr, Expr> partial : found) {
        extended.addAll(matches(pattern.operand(i), operands.get(i), partial));
      }
      found = extended;
    }
    return found;
  }
}
