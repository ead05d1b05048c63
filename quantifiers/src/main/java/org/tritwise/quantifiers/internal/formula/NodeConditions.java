package org.tritwise.quantifiers.internal.formula;

import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.simplify.Lowering;
import org.tritwise.quantifiers.internal.conditions.Conditions;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;

/** The tables of invertibility conditions, applied to nodes. */
public final class NodeConditions {
  /** A condition with a case for each shift distance has a circuit quadratic in the width. */
  private static final int MAX_LISTED_WIDTH = 1024;

  private final Rewriter r;
  private final Meter meter;
  private final Terms terms = new Terms();

  NodeConditions(Rewriter r, Meter meter) {
    this.r = r;
    this.meter = meter;
  }

  /** Whether the conditions of an operation are of a size worth building. */
  public static boolean areAffordable(Operation operation, int width) {
    return width <= MAX_LISTED_WIDTH || !Conditions.listsDistances(operation, Relation.EQ);
  }

  /** The row for x as an operand of a binary node, or {@link Operation#X} if there is none. */
  public static Operation row(Node node, int position) {
    boolean first = position == 0;
    return switch (node.kind()) {
      case MUL -> Operation.X_MUL_S;
      case AND -> Operation.X_AND_S;
      case UDIV -> first ? Operation.X_UDIV_S : Operation.S_UDIV_X;
      case UREM -> first ? Operation.X_UREM_S : Operation.S_UREM_X;
      case SHL -> first ? Operation.X_SHL_S : Operation.S_SHL_X;
      case LSHR -> first ? Operation.X_LSHR_S : Operation.S_LSHR_X;
      case ASHR -> first ? Operation.X_ASHR_S : Operation.S_ASHR_X;
      case CONCAT -> first ? Operation.X_CONCAT_S : Operation.S_CONCAT_X;
      default -> Operation.X;
    };
  }

  /** Whether some x puts the operation on x and s in the relation to t. */
  public Node solvable(Operation operation, Relation relation, Node s, Node t) {
    Lowering lowering = new Lowering(r, meter);
    return lowering.lower(
        Conditions.of(terms, operation, relation, standIn(s, lowering), standIn(t, lowering)));
  }

  public Node holds(Relation relation, Node left, Node right) {
    Lowering lowering = new Lowering(r, meter);
    return lowering.lower(relation.apply(terms, standIn(left, lowering), standIn(right, lowering)));
  }

  private Term standIn(Node node, Lowering lowering) {
    Term variable = terms.freshVariable("operand", Sort.bitVector(node.width()));
    lowering.define(variable, node);
    return variable;
  }
}
