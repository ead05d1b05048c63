package org.tritwise.quantifiers.internal.translate;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;
import org.tritwise.quantifiers.internal.formula.NodeConditions;

/**
 * A unit linear invertible formula: a quantifier over one literal in which its variable occurs
 * once, below at most one operator that is not a bijection. It is equivalent to an entry of the
 * tables, or to the negation of one if it is universal.
 */
public record UnitLiteral(Operation operation, Relation relation, Term s, Term t, boolean negated) {
  private static final Set<Op> BIJECTIONS = Set.of(Op.NEG, Op.BV_NOT, Op.ADD, Op.SUB, Op.BV_XOR);

  public static Optional<UnitLiteral> of(Term formula, Meter meter) {
    if (!formula.op().isQuantifier()
        || formula.arity() != 2
        || formula.operand(1).hasQuantifier()) {
      return Optional.empty();
    }
    boolean universal = formula.op() == Op.FORALL;
    boolean wanted = !universal;
    Term atom = formula.operand(1);
    for (; atom.op() == Op.NOT; atom = atom.operand(0)) {
      wanted = !wanted;
    }
    for (Relation relation : Relation.values()) {
      if (atom.op() == relation.op() && atom.arity() == 2 && atom.operand(0).sort().isBitVector()) {
        Occurrences x = new Occurrences(formula.operand(0), atom, meter);
        return x.in(atom) == 1
            ? match(x, atom, wanted ? relation : relation.negated(), universal)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Optional<UnitLiteral> match(
      Occurrences x, Term atom, Relation given, boolean universal) {
    int side = x.position(atom);
    Relation relation = side == 0 ? given : given.mirrored();
    Term left = atom.operand(side);
    Term t = atom.operand(1 - side);
    if (x.isBijection(left)) {
      return Optional.of(new UnitLiteral(Operation.X, relation, t, t, universal));
    }
    int position = x.position(left);
    if (left.arity() != 2
        || BIJECTIONS.contains(left.op())
        || !x.isBijection(left.operand(position))) {
      return Optional.empty();
    }
    boolean commutes = left.op() == Op.MUL || left.op() == Op.BV_AND || left.op() == Op.BV_OR;
    for (Operation row : Operation.values()) {
      if (row.op() == left.op()
          && (commutes || row.position() == position)
          && NodeConditions.areAffordable(row, t.sort().width())) {
        return Optional.of(
            new UnitLiteral(row, relation, left.operand(1 - position), t, universal));
      }
    }
    return Optional.empty();
  }

  /** How often a variable occurs in each subterm, up to twice. */
  private static final class Occurrences {
    private final Map<Term, Integer> counts = new HashMap<>();

    Occurrences(Term variable, Term root, Meter meter) {
      counts.put(variable, 1);
      root.fold(
          counts,
          term -> {
            meter.tick(8);
            int count = 0;
            for (int i = 0; i < term.arity(); i++) {
              count = Math.min(2, count + in(term.operand(i)));
            }
            return count;
          });
    }

    int in(Term term) {
      return Objects.requireNonNull(counts.get(term));
    }

    int position(Term term) {
      int position = 0;
      while (in(term.operand(position)) == 0) {
        position++;
      }
      return position;
    }

    boolean isBijection(Term root) {
      Term term = root;
      while (BIJECTIONS.contains(term.op())) {
        term = term.operand(position(term));
      }
      return term.op() == Op.VARIABLE;
    }
  }
}
