package org.tritwise.quantifiers.internal.translate;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;

/** Translates nodes back to terms. A proxy becomes a Boolean variable like any other. */
public final class Lifting {
  private final Terms terms;
  private final Meter meter;

  /** A one-bit node can be a formula or a bit-vector here, and is converted where it is used. */
  private final Map<Node, Term> lifted = new HashMap<>();

  private final Map<Term, Node> variables = new HashMap<>();

  public Lifting(Terms terms, Meter meter) {
    this.terms = terms;
    this.meter = meter;
  }

  /** Makes a variable stand for the given one, where it would get a fresh one. */
  public void define(Node variable, Term term) {
    lifted.put(variable, term);
    variables.put(term, variable);
  }

  public Term formula(Node root) {
    return asFormula(lift(root));
  }

  public Term bitVector(Node root) {
    return asBitVector(lift(root));
  }

  /** The values that a model of lifted terms gives to the nodes. */
  public Assignment assignment(Model model) {
    Assignment assignment = new Assignment();
    for (Term variable : model.variables()) {
      meter.tick(8);
      assignment.set(Objects.requireNonNull(variables.get(variable)), model.valueOf(variable));
    }
    return assignment;
  }

  private Term lift(Node root) {
    ArrayDeque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      meter.tick(8);
      Node node = pending.peek();
      int before = pending.size();
      for (int i = node.arity() - 1; i >= 0; i--) {
        if (!lifted.containsKey(node.operand(i))) {
          pending.push(node.operand(i));
        }
      }
      if (pending.size() == before && !lifted.containsKey(pending.pop())) {
        lifted.put(node, translate(node));
      }
    }
    return known(root);
  }

  private Term translate(Node node) {
    boolean logical = node.width() == 1;
    return switch (node.kind()) {
      case CONSTANT -> terms.constant(node.value());
      case VARIABLE -> variable(node);
      case NOT -> logical ? negation(operand(node, 0)) : terms.bvNot(bits(node, 0));
      case AND -> logical ? terms.and(operand(node, 0), operand(node, 1)) : binary(Op.BV_AND, node);
      case XOR -> logical ? terms.xor(operand(node, 0), operand(node, 1)) : binary(Op.BV_XOR, node);
      case ADD -> binary(Op.ADD, node);
      case MUL -> binary(Op.MUL, node);
      case UDIV -> binary(Op.UDIV, node);
      case UREM -> binary(Op.UREM, node);
      case SHL -> binary(Op.SHL, node);
      case LSHR -> binary(Op.LSHR, node);
      case ASHR -> binary(Op.ASHR, node);
      case EQ -> binary(Op.EQ, node);
      case ULT -> binary(Op.ULT, node);
      case SLT -> binary(Op.SLT, node);
      case CONCAT -> binary(Op.CONCAT, node);
      case EXTRACT -> terms.extract(bits(node, 0), node.high(), node.low());
      case SIGN_EXTEND -> terms.signExtend(bits(node, 0), node.width() - node.operand(0).width());
      case ITE ->
          logical
              ? terms.ite(operand(node, 0), operand(node, 1), operand(node, 2))
              : terms.ite(operand(node, 0), bits(node, 1), bits(node, 2));
    };
  }

  private Term variable(Node node) {
    Sort sort = node.width() == 1 ? Sort.BOOL : Sort.bitVector(node.width());
    Term variable = terms.freshVariable("v", sort);
    variables.put(variable, node);
    return variable;
  }

  /** Writes a disjunction as one, for those who read the result of an elimination. */
  private Term negation(Term formula) {
    if (formula.op() == Op.AND
        && formula.operand(0).op() == Op.NOT
        && formula.operand(1).op() == Op.NOT) {
      return terms.or(formula.operand(0).operand(0), formula.operand(1).operand(0));
    }
    return terms.not(formula);
  }

  private Term binary(Op op, Node node) {
    return terms.apply(op, bits(node, 0), bits(node, 1));
  }

  private Term operand(Node node, int position) {
    return asFormula(known(node.operand(position)));
  }

  private Term bits(Node node, int position) {
    return asBitVector(known(node.operand(position)));
  }

  private Term asFormula(Term term) {
    if (term.op() == Op.CONSTANT) {
      return terms.bool(term.value().bit(0));
    }
    return term.sort().isBool() ? term : terms.eq(term, terms.constant(1, 1));
  }

  private Term asBitVector(Term term) {
    return term.sort().isBool()
        ? terms.ite(term, terms.constant(1, 1), terms.constant(0, 1))
        : term;
  }

  private Term known(Node node) {
    return Objects.requireNonNull(lifted.get(node));
  }
}
