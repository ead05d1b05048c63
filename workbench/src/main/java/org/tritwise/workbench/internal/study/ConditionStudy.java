package org.tritwise.workbench.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.Solver;
import org.tritwise.quantifiers.internal.conditions.Conditions;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.Proof;
import org.tritwise.workbench.Prover;
import org.tritwise.workbench.internal.study.Study.Finding;
import org.tritwise.workbench.internal.study.Study.Problem;

/**
 * Proves that the solver's invertibility conditions hold exactly when their literals are soluble.
 */
public final class ConditionStudy {
  /** Wide enough for all the generalised constants to differ. */
  private static final int WRITTEN_WIDTH = 8;

  private ConditionStudy() {}

  public static Study of(Prover prover) {
    List<Problem> problems = new ArrayList<>();
    for (Literal literal : Literal.all()) {
      problems.add(new Problem(literal.toString(), budget -> prove(literal, prover, budget)));
    }
    return new Study(problems, List.of());
  }

  /** One of the 160 literals of one width. */
  record Literal(Operation operation, Relation relation) {
    static List<Literal> all() {
      List<Literal> all = new ArrayList<>();
      for (Operation operation : Operation.values()) {
        if (operation != Operation.X && operation.op() != Op.CONCAT) {
          for (Relation relation : Relation.values()) {
            all.add(new Literal(operation, relation));
          }
        }
      }
      return all;
    }

    Term at(Terms terms, Term x) {
      int width = x.sort().width();
      return relation.apply(
          terms, operation.apply(terms, x, terms.variable("s", width)), terms.variable("t", width));
    }

    Term condition(Terms terms, int width) {
      return Conditions.of(
          terms, operation, relation, terms.variable("s", width), terms.variable("t", width));
    }

    /** As in the paper, a quantifier stands for a disjunction that grows with the width. */
    Term generalCondition(Terms terms, int width) {
      if (!Conditions.listsDistances(operation, relation)) {
        return condition(terms, width);
      }
      Term distance = terms.variable("i", width);
      return terms.exists(
          List.of(distance),
          terms.and(terms.ule(distance, terms.constant(width, width)), at(terms, distance)));
    }

    @Override
    public String toString() {
      Terms terms = new Terms();
      return at(terms, terms.variable("x", 1)).toString();
    }
  }

  /** Both directions share the budget. Some conditions have a form of their own for one bit. */
  private static Finding prove(Literal literal, Prover prover, Budget budget) {
    Terms terms = new Terms();
    Term x = terms.variable("x", WRITTEN_WIDTH);
    Term condition = literal.generalCondition(terms, WRITTEN_WIDTH);
    Answer differs = differsForOneBit(literal, budget);
    if (differs == Answer.SAT) {
      return new Finding("refuted", "at width 1");
    }
    if (differs != Answer.UNSAT) {
      return new Finding("neither", "as width 1 is not settled");
    }
    Proof necessary = prover.prove(claim(terms.implies(literal.at(terms, x), condition)), budget);
    Optional<Term> inverse =
        ConditionalInverses.of(literal.operation, literal.relation, WRITTEN_WIDTH, terms);
    boolean byInverse =
        inverse.isPresent()
            && isProved(
                prover.prove(
                    claim(terms.implies(condition, literal.at(terms, inverse.get()))), budget));
    Term soluble = terms.exists(List.of(x), literal.at(terms, x));
    Optional<Proof> byQuantifier =
        byInverse
            ? Optional.empty()
            : Optional.of(prover.prove(claim(terms.implies(condition, soluble)), budget));
    for (Proof direction : List.of(necessary, byQuantifier.orElse(necessary))) {
      if (direction.status() == Proof.Status.REFUTED) {
        return new Finding("refuted", "at " + direction.widths());
      }
    }
    boolean sufficient = byQuantifier.map(ConditionStudy::isProved).orElse(true);
    String status =
        isProved(necessary)
            ? (sufficient ? "proved" : "only necessary")
            : (sufficient ? "only sufficient" : "neither");
    return new Finding(status, byInverse ? "with the conditional inverse" : "");
  }

  private static Answer differsForOneBit(Literal literal, Budget budget) {
    Terms terms = new Terms();
    Term soluble =
        terms.or(literal.at(terms, terms.constant(0, 1)), literal.at(terms, terms.constant(1, 1)));
    Solver solver = new Solver();
    solver.add(terms.xor(soluble, literal.condition(terms, 1)));
    return solver.check(budget).answer();
  }

  private static Claim claim(Term formula) {
    return Claim.of(formula).withMinWidth(2);
  }

  private static boolean isProved(Proof proof) {
    return proof.status() == Proof.Status.PROVED;
  }
}
