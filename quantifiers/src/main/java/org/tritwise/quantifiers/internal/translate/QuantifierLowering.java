package org.tritwise.quantifiers.internal.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.simplify.Lowering;
import org.tritwise.quantifiers.internal.formula.Formulas;

/** Translates terms with quantifiers to nodes. A variable is one node, bound or free. */
public final class QuantifierLowering {
  private final Formulas formulas;
  private final Rewriter r;
  private final Lowering ground;
  private final boolean reducesUnitLiterals;
  private final Map<Term, Node> lowered = new HashMap<>();

  /** Unit literals are reduced here if at all, since rewriting can turn one into several. */
  public QuantifierLowering(Formulas formulas, boolean reducesUnitLiterals) {
    this.formulas = formulas;
    this.reducesUnitLiterals = reducesUnitLiterals;
    r = formulas.rewriter();
    ground = new Lowering(r, formulas.meter());
  }

  /** The variables met so far, in order. */
  public Map<Term, Node> variables() {
    return ground.variables();
  }

  public Node lower(Term root) {
    ArrayDeque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.peek();
      if (lowered.containsKey(term)) {
        pending.pop();
        continue;
      }
      List<Term> parts = parts(term);
      formulas.meter().tick(parts.size());
      int before = pending.size();
      pushMissing(parts, false, pending);
      // Inner quantifiers go first. Those older than a variable need no search for it.
      pushMissing(parts, true, pending);
      if (pending.size() == before) {
        Node node =
            term.op().isQuantifier() ? quantifier(term, parts) : withoutGuard(ground.apply(term));
        ground.define(term, node);
        lowered.put(pending.pop(), node);
      }
    }
    return node(root);
  }

  private void pushMissing(List<Term> parts, boolean quantified, ArrayDeque<Term> pending) {
    for (int i = parts.size() - 1; i >= 0; i--) {
      Term part = parts.get(i);
      if (part.hasQuantifier() == quantified && !lowered.containsKey(part)) {
        pending.push(part);
      }
    }
  }

  /** The operands; for a chain of like quantifiers, the last body and then all variables. */
  private static List<Term> parts(Term term) {
    List<Term> parts = new ArrayList<>();
    if (!term.op().isQuantifier()) {
      for (int i = 0; i < term.arity(); i++) {
        parts.add(term.operand(i));
      }
      return parts;
    }
    Term body = term;
    for (; body.op() == term.op(); body = body.operand(body.arity() - 1)) {
      for (int i = 0; i < body.arity() - 1; i++) {
        parts.add(body.operand(i));
      }
    }
    parts.add(0, body);
    return parts;
  }

  private Node quantifier(Term term, List<Term> parts) {
    Optional<UnitLiteral> unit =
        reducesUnitLiterals ? UnitLiteral.of(term, formulas.meter()) : Optional.empty();
    if (unit.isPresent()) {
      UnitLiteral literal = unit.get();
      Node condition =
          formulas
              .conditions()
              .solvable(
                  literal.operation(), literal.relation(), node(literal.s()), node(literal.t()));
      return literal.negated() ? r.not(condition) : condition;
    }
    Node body = node(parts.get(0));
    List<Node> variables = parts.subList(1, parts.size()).stream().map(this::node).toList();
    return term.op() == Op.EXISTS
        ? formulas.exists(variables, body)
        : r.not(formulas.exists(variables, r.not(body)));
  }

  /**
   * Scripts from before SMT-LIB defined division by zero spell that case out, which would hide the
   * division from its conditions.
   */
  private Node withoutGuard(Node node) {
    if (!node.is(Kind.ITE) || !node.operand(2).is(Kind.UDIV) && !node.operand(2).is(Kind.UREM)) {
      return node;
    }
    Node division = node.operand(2);
    Node byZero = division.is(Kind.UDIV) ? r.constant(-1, node.width()) : division.operand(0);
    return node.operand(1) == byZero && node.operand(0) == r.isZero(division.operand(1))
        ? division
        : node;
  }

  private Node node(Term term) {
    return Objects.requireNonNull(lowered.get(term));
  }
}
