package org.tritwise.quantifiers.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Literal;
import org.tritwise.quantifiers.internal.formula.NodeConditions;

/**
 * Figure 1 of the paper: solves a literal for the variable at the end of a path. Its other
 * occurrences take their value in the witness. Without choices, only equations can be solved.
 */
final class Solve {
  private final Formulas formulas;
  private final Rewriter r;
  private final Assignment witness;
  private final @Nullable Choices choices;
  private final List<Node> lemmas = new ArrayList<>();
  private final List<Literal> leftovers = new ArrayList<>();
  private Relation relation;
  private Node target;

  Solve(Formulas formulas, Assignment witness, @Nullable Choices choices, Path path) {
    this.formulas = formulas;
    this.r = formulas.rewriter();
    this.witness = witness;
    this.choices = choices;
    List<Node> others = new ArrayList<>(List.of(path.literal().right()));
    for (Path.Step step : path.steps()) {
      others.add(
          step.node().arity() == 2 ? step.node().operand(1 - step.position()) : r.bool(true));
    }
    Node x = path.variable();
    others = formulas.substitute(others, Map.of(x, r.constant(witness.valueOf(x))));
    relation = path.literal().relation();
    target = others.get(0);
    for (int i = 0; i < path.steps().size(); i++) {
      descend(path.steps().get(i), others.get(i + 1));
    }
    makeEquation(x);
  }

  Node solution() {
    return target;
  }

  /** For each choice term: if its condition holds, the variable for it is a solution. */
  List<Node> lemmas() {
    return lemmas;
  }

  /** Equations for the parts of concatenations that the path passed by. */
  List<Literal> leftovers() {
    return leftovers;
  }

  private void descend(Path.Step step, Node s) {
    formulas.meter().tick(8);
    Node node = step.node();
    Operation row = NodeConditions.row(node, step.position());
    boolean equation = relation == Relation.EQ || relation == Relation.NE;
    if (node.is(Kind.NOT)) {
      relation = relation.mirrored();
    } else if (!node.is(Kind.ITE) && !(equation && Inverses.isExact(node))) {
      if (choices != null && row != Operation.X) {
        Node y = choose(choices, step.operand());
        boolean first = step.position() == 0;
        require(row, s, r.binary(node.kind(), first ? y : s, first ? s : y), y);
        return;
      }
      makeEquation(node);
    }
    if (node.is(Kind.CONCAT)) {
      Node part =
          step.position() == 0
              ? r.below(target, s.width())
              : r.above(target, step.operand().width());
      leftovers.add(new Literal(s, Relation.EQ, part));
    }
    target =
        Inverses.of(
            r,
            step,
            s,
            target,
            witness.valueOf(step.operand(), formulas.meter()),
            witness.valueOf(s, formulas.meter()));
  }

  private void makeEquation(Node node) {
    if (relation != Relation.EQ && choices != null) {
      Node y = choose(choices, node);
      require(Operation.X, target, y, y);
    }
  }

  private Node choose(Choices from, Node replaced) {
    Node y = from.next(replaced.width());
    witness.set(y, witness.valueOf(replaced, formulas.meter()));
    return y;
  }

  private void require(Operation row, Node s, Node left, Node y) {
    NodeConditions conditions = formulas.conditions();
    Node solvable = conditions.solvable(row, relation, s, target);
    lemmas.add(r.or(r.not(solvable), conditions.holds(relation, left, target)));
    relation = Relation.EQ;
    target = y;
  }
}
