package org.tritwise.quantifiers.internal.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Literal;
import org.tritwise.quantifiers.internal.formula.NodeConditions;

/** The way from the left side of a literal down to one occurrence of a variable. */
record Path(Literal literal, List<Step> steps, Node variable) {
  /** An operation, and which of its operands the way goes on in. */
  record Step(Node node, int position) {
    Node operand() {
      return node.operand(position);
    }
  }

  /** Finds the paths whose inverses lose least. Chance decides between similar ones. */
  static final class Finder {
    private static final int BLOCKED = Integer.MAX_VALUE / 2;
    private static final int LOSES_BITS = 2;
    private static final int NONLINEAR = 16;
    private static final int CHANCE = 6;

    private final Formulas formulas;
    private final Assignment values;
    private final boolean usesChoices;
    private final SplittableRandom random;
    private final Map<Node, Integer> costs = new HashMap<>();

    Finder(Formulas formulas, Assignment values, boolean usesChoices, SplittableRandom random) {
      this.formulas = formulas;
      this.values = values;
      this.usesChoices = usesChoices;
      this.random = random;
    }

    @Nullable Path find(Literal given, Set<Node> variables) {
      costs.clear();
      for (Node node : formulas.dependents(List.of(given.left(), given.right()), variables)) {
        formulas.meter().tick(8);
        if (node.arity() > 0) {
          costs.put(node, cost(node, cheapestOperand(node)));
        } else if (variables.contains(node)) {
          costs.put(node, random.nextInt(CHANCE));
        }
      }
      Literal literal = cost(given.left()) <= cost(given.right()) ? given : given.mirrored();
      Node node = literal.left();
      if (cost(node) == BLOCKED) {
        return null;
      }
      List<Step> steps = new ArrayList<>();
      while (node.arity() > 0) {
        formulas.meter().tick(8);
        Step step = new Step(node, cheapestOperand(node));
        steps.add(step);
        node = step.operand();
      }
      return new Path(literal, steps, node);
    }

    private int cheapestOperand(Node node) {
      int best = 0;
      for (int i = 1; i < node.arity(); i++) {
        best = cost(node, i) < cost(node, best) ? i : best;
      }
      return best;
    }

    private int cost(Node node) {
      return costs.getOrDefault(node, BLOCKED);
    }

    private int cost(Node node, int position) {
      int below = cost(node.operand(position));
      return below == BLOCKED ? BLOCKED : Math.min(BLOCKED, below + stepCost(node, position));
    }

    private int stepCost(Node node, int position) {
      boolean byChoice =
          usesChoices
              && NodeConditions.areAffordable(NodeConditions.row(node, position), node.width());
      return switch (node.kind()) {
        case NOT, ADD, XOR -> 0;
        case AND, CONCAT, EXTRACT, SIGN_EXTEND -> LOSES_BITS;
        case ITE -> position == (values.valueOf(node.operand(0)).isZero() ? 2 : 1) ? 1 : BLOCKED;
        case MUL -> node.operand(1).isConstant() ? LOSES_BITS : byChoice ? NONLINEAR : BLOCKED;
        case SHL, LSHR, ASHR -> position == 0 ? 2 * LOSES_BITS : byChoice ? NONLINEAR : BLOCKED;
        case UDIV, UREM -> position == 0 || byChoice ? NONLINEAR : BLOCKED;
        case EQ, ULT, SLT, CONSTANT, VARIABLE -> BLOCKED;
      };
    }
  }
}
