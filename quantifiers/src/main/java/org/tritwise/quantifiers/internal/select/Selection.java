package org.tritwise.quantifiers.internal.select;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.conditions.Relation;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Linear;
import org.tritwise.quantifiers.internal.formula.Literal;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.formula.Reasons;

/**
 * Figure 3 of the paper: generalises a witness to an instance. Each literal that the witness relies
 * on is solved for one variable, equations first, and the variables left over take their values.
 */
public final class Selection {
  private final Formulas formulas;
  private final Rewriter r;
  private final Quantifier quantifier;
  private final Selector selector;
  private final Choices choices;
  private final Assignment witness;
  private final Path.Finder paths;
  private final Set<Node> unsolved;
  private final ArrayDeque<Literal> literals = new ArrayDeque<>();

  /** The terms and lemmas so far and the body, in which all solved variables are replaced. */
  private List<Node> terms;

  private List<Node> lemmas = new ArrayList<>();
  private Node body;

  private Selection(
      Formulas formulas,
      Quantifier quantifier,
      Assignment witness,
      Selector selector,
      Choices choices,
      SplittableRandom random) {
    this.formulas = formulas;
    this.quantifier = quantifier;
    this.selector = selector;
    this.choices = choices;
    r = formulas.rewriter();
    this.witness = witness;
    paths = new Path.Finder(formulas, witness, selector.usesChoices(), random);
    unsolved = new LinkedHashSet<>(quantifier.variables());
    terms = quantifier.variables();
    // Inner quantifiers cannot be evaluated, so no other witness is accepted for their sake.
    body = quantifier.height() == 1 ? quantifier.body() : r.bool(false);
    if (selector != Selector.VALUES) {
      collectLiterals(random);
    }
  }

  /** The witness has values for the free and the bound variables that make the body true. */
  public static Instance of(
      Formulas formulas,
      Quantifier quantifier,
      Assignment witness,
      Selector selector,
      Choices choices,
      SplittableRandom random) {
    return new Selection(formulas, quantifier, witness, selector, choices, random).select();
  }

  private void collectLiterals(SplittableRandom random) {
    Node root = quantifier.body();
    Set<Node> open = formulas.dependents(List.of(root), unsolved);
    List<Literal> found = new ArrayList<>();
    for (Node node : Reasons.among(open, root, witness, formulas.meter())) {
      formulas.meter().tick();
      if (node.is(Kind.EQ)
          || node.is(Kind.ULT)
          || node.is(Kind.SLT)
          || node.is(Kind.XOR) && node.width() == 1) {
        found.add(Literal.of(node, !witness.valueOf(node).isZero()));
        Collections.swap(found, found.size() - 1, random.nextInt(found.size()));
      }
    }
    for (Literal literal : found) {
      if (literal.relation() == Relation.EQ) {
        literals.addFirst(literal);
      } else if (selector != Selector.EQUATIONS) {
        literals.addLast(literal);
      }
    }
  }

  private Instance select() {
    while (!literals.isEmpty() && !unsolved.isEmpty()) {
      Path path = linearPath(project(literals.remove()));
      if (path != null) {
        solve(path);
      }
    }
    Map<Node, Node> rest = new HashMap<>();
    for (Node variable : unsolved) {
      rest.put(variable, r.constant(witness.valueOf(variable)));
    }
    return new Instance(
        formulas.substitute(terms, rest), choices.finish(), formulas.substitute(lemmas, rest));
  }

  private Literal project(Literal literal) {
    Relation relation = literal.relation();
    if (selector == Selector.KEEP || relation == Relation.EQ) {
      return literal;
    }
    BitVector left = value(literal.left());
    BitVector right = value(literal.right());
    int order = relation.isSigned() ? left.compareSigned(right) : left.compareUnsigned(right);
    BitVector offset =
        switch (selector) {
          case SLACK -> left.subtract(right);
          case BOUNDS ->
              BitVector.of(relation.isReflexive() ? 0 : Integer.signum(order), left.width());
          default -> BitVector.of(Integer.signum(order), left.width());
        };
    return new Literal(literal.left(), Relation.EQ, r.add(literal.right(), r.constant(offset)));
  }

  /** An equation in which the variable occurs several times is rewritten to gather them. */
  private @Nullable Path linearPath(Literal literal) {
    Path path = paths.find(literal, unsolved);
    Relation relation = literal.relation();
    if (path == null || relation != Relation.EQ && relation != Relation.NE) {
      return path;
    }
    Node x = path.variable();
    Linear difference = Linear.difference(r, literal.left(), literal.right());
    if (!difference.atoms().contains(x)) {
      return path;
    }
    Path gathered =
        paths.find(new Literal(difference.multiple(x), relation, difference.balance(x)), Set.of(x));
    return gathered != null ? gathered : path;
  }

  private void solve(Path path) {
    Node x = path.variable();
    Solve solve = new Solve(formulas, witness, selector.usesChoices() ? choices : null, path);
    if (!selector.usesChoices() && !isWitness(x, value(solve.solution()))) {
      return;
    }
    unsolved.remove(x);
    lemmas.addAll(solve.lemmas());
    solve.leftovers().forEach(literals::addFirst);
    // A variable that a choice depends on must not be solved in terms of that choice.
    if (!formulas.dependents(solve.lemmas(), unsolved).isEmpty()) {
      Set<Node> tainted = formulas.dependents(sides(), Set.of(x));
      literals.removeIf(other -> tainted.contains(other.left()) || tainted.contains(other.right()));
    }
    replace(Map.of(x, solve.solution()));
  }

  private boolean isWitness(Node variable, BitVector value) {
    if (value.equals(witness.valueOf(variable))) {
      return true;
    }
    Assignment moved = new Assignment();
    moved.fallBackOn(witness);
    moved.set(variable, value);
    return !moved.valueOf(body, formulas.meter()).isZero();
  }

  private void replace(Map<Node, Node> solved) {
    terms = formulas.substitute(terms, solved);
    lemmas = formulas.substitute(lemmas, solved);
    body = selector.usesChoices() ? body : formulas.substitute(body, solved);
    List<Node> sides = formulas.substitute(sides(), solved);
    for (int i = 0; i < sides.size(); i += 2) {
      literals.add(new Literal(sides.get(i), literals.remove().relation(), sides.get(i + 1)));
    }
  }

  private List<Node> sides() {
    List<Node> sides = new ArrayList<>();
    for (Literal literal : literals) {
      sides.add(literal.left());
      sides.add(literal.right());
    }
    return sides;
  }

  private BitVector value(Node node) {
    return witness.valueOf(node, formulas.meter());
  }
}
