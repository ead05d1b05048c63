package org.tritwise.workbench.internal.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.rewrite.Rule;

/** Watches the rewriter on seeded random terms of one width, and keeps what each rule did. */
final class Firings implements Rewriter.Observer {
  private static final int ROUNDS = 30_000;
  private static final int STEPS = 8;
  private static final int FORMS_PER_RULE = 50;
  private static final long[] CONSTANTS = {0, 0, 1, 1, -1, -1, 2, 3, -2, 5, -6};
  private static final List<Kind> OPERATIONS =
      List.of(
          Kind.NOT, Kind.NOT, Kind.AND, Kind.AND, Kind.XOR, Kind.ADD, Kind.ADD, Kind.MUL, Kind.UDIV,
          Kind.UREM, Kind.SHL, Kind.LSHR, Kind.ASHR, Kind.EQ, Kind.ULT, Kind.SLT, Kind.ITE);

  private final SplittableRandom random = new SplittableRandom(1);
  private final Rewriter r = new Rewriter(new NodeTable(), new Meter(Budget.unlimited()), this);
  private final Map<Rule, Map<String, RuleForm>> forms = new EnumMap<>(Rule.class);

  private final List<Node> variables = new ArrayList<>();

  private Firings() {}

  /** The first distinct forms of each rule that have one width; other rules are left out. */
  static Map<Rule, List<RuleForm>> collect() {
    Firings firings = new Firings();
    for (int width : new int[] {RuleForm.WIDTH, RuleForm.WIDTH, RuleForm.WIDTH, 1}) {
      firings.variables.add(firings.r.table().variable(width));
    }
    for (int round = 0; round < ROUNDS; round++) {
      firings.grow();
    }
    Map<Rule, List<RuleForm>> all = new EnumMap<>(Rule.class);
    firings.forms.forEach((rule, distinct) -> all.put(rule, List.copyOf(distinct.values())));
    return all;
  }

  @Override
  public void rewrote(Rule rule, Node before, Node after) {
    if (forms.getOrDefault(rule, Map.of()).size() < FORMS_PER_RULE) {
      RuleForm.of(before, after)
          .ifPresent(
              form ->
                  forms
                      .computeIfAbsent(rule, key -> new LinkedHashMap<>())
                      .putIfAbsent(form.toString(), form));
    }
  }

  private void grow() {
    List<Node> pool = new ArrayList<>(variables);
    for (int step = 0; step < STEPS; step++) {
      Node a = pool.get(random.nextBoolean() ? pool.size() - 1 : random.nextInt(pool.size()));
      Node node = combine(OPERATIONS.get(random.nextInt(OPERATIONS.size())), a, pool);
      if (!node.isConstant() && RuleForm.hasOneWidth(node)) {
        pool.add(node);
      }
    }
  }

  private Node combine(Kind kind, Node a, List<Node> pool) {
    if (kind == Kind.NOT) {
      return r.rewrite(r.table().not(a));
    }
    if (kind == Kind.AND && a.is(Kind.AND) && random.nextBoolean()) { // the two cases of a choice
      return r.and(r.not(a), r.not(r.and(r.not(a.operand(0)), perhapsNot(a.operand(1)))));
    }
    Node b = partner(a, pool);
    boolean swap = random.nextBoolean();
    if (kind != Kind.ITE) {
      return r.binary(kind, swap ? b : a, swap ? a : b);
    }
    Node condition = random.nextInt(8) == 0 ? r.eq(a, b) : any(1, pool);
    return r.ite(
        condition, swap ? b : a, random.nextInt(4) == 0 ? constant(a.width()) : swap ? a : b);
  }

  /** Patterns repeat their parts, so the partner is often a part of a, or made of a's parts. */
  private Node partner(Node a, List<Node> pool) {
    Node relative = a;
    for (int depth = random.nextInt(3); depth > 0 && relative.arity() > 0; depth--) {
      relative = relative.operand(random.nextInt(relative.arity()));
    }
    if (relative.arity() == 2 && random.nextBoolean()) {
      Kind kind = random.nextBoolean() ? relative.kind() : Kind.EQ;
      relative = r.binary(kind, perhapsNot(relative.operand(1)), perhapsNot(relative.operand(0)));
    }
    return random.nextBoolean() && relative.width() == a.width()
        ? perhapsNot(relative)
        : any(a.width(), pool);
  }

  private Node perhapsNot(Node node) {
    return random.nextInt(3) == 0 ? r.not(node) : node;
  }

  private Node any(int width, List<Node> pool) {
    List<Node> fitting = pool.stream().filter(node -> node.width() == width).toList();
    return random.nextBoolean() ? constant(width) : fitting.get(random.nextInt(fitting.size()));
  }

  private Node constant(int width) {
    int choice = random.nextInt(CONSTANTS.length + 2);
    if (choice < CONSTANTS.length) {
      return r.constant(CONSTANTS[choice], width);
    }
    BitVector minimum = BitVector.signedMinimum(width);
    return r.constant(choice == CONSTANTS.length ? minimum : minimum.not());
  }
}
