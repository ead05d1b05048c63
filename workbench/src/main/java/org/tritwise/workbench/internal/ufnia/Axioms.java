package org.tritwise.workbench.internal.ufnia;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tritwise.core.Op;

/** Tables 2 and 3 of Niemetz et al., "Towards Satisfiability Modulo Parametric Bit-vectors". */
final class Axioms {
  static final String FUNCTIONS =
      """
      (declare-fun pow2 (Int) Int)
      (declare-fun intand (Int Int Int) Int)
      (declare-fun intor (Int Int Int) Int)
      (declare-fun intxor (Int Int Int) Int)
      (define-fun natural ((i Int)) Bool (>= i 0))
      """;

  static final String ABBREVIATIONS =
      """
      (define-fun intmax ((k Int)) Int (- (pow2 k) 1))
      (define-fun fits ((k Int) (x Int)) Bool (and (<= 0 x) (< x (pow2 k))))
      (define-fun bit ((i Int) (x Int)) Int (mod (div x (pow2 i)) 2))
      (define-fun lesser ((x Int) (y Int)) Int (ite (< x y) x y))
      (define-fun greater ((x Int) (y Int)) Int (ite (< x y) y x))
      (define-fun apart ((x Int) (y Int)) Int (ite (= x y) 0 1))
      (define-fun uts ((k Int) (x Int)) Int (- (* 2 (mod x (pow2 (- k 1)))) x))
      """;

  private Axioms() {}

  /** The axioms of pow2, and of the bitwise operators that occur. */
  static List<String> of(AxiomSet set, Set<Op> used) {
    List<String> axioms = new ArrayList<>();
    boolean full = set.hasDefinitions();
    boolean partial = set.hasProperties();
    axioms.add(
        full && !partial
            ? "(= (pow2 0) 1)"
            : "(and (= (pow2 0) 1) (= (pow2 1) 2) (= (pow2 2) 4) (= (pow2 3) 8))");
    if (full) {
      axioms.add(forAll("k", "(= (pow2 k) (* 2 (pow2 (- k 1))))"));
    }
    if (partial) {
      axioms.addAll(propertiesOfPowers());
    }
    for (Op op : List.of(Op.BV_AND, Op.BV_OR, Op.BV_XOR)) {
      if (used.contains(op)) {
        String onBits = op == Op.BV_AND ? "lesser" : op == Op.BV_OR ? "greater" : "apart";
        List<String> own = new ArrayList<>(full ? List.of(definition()) : List.of());
        own.addAll(partial ? properties(op) : List.of());
        own.forEach(axiom -> axioms.add(axiom.replace("OP", function(op)).replace("BITS", onBits)));
      }
    }
    return axioms;
  }

  static String function(Op op) {
    return "int" + op.symbol().substring("bv".length());
  }

  private static List<String> propertiesOfPowers() {
    return List.of(
        forAll("i j", "(=> (<= i j) (<= (pow2 i) (pow2 j)))"),
        forAll("i j", "(=> (< i j) (< (pow2 i) (pow2 j)))"),
        forAll("i j n", "(=> (distinct (mod (* n (pow2 i)) (pow2 j)) 0) (< i j))"),
        forAll("k n", "(distinct (- (pow2 k) 1) (* 2 n))"),
        forAll("i", "(>= (pow2 i) 1)"),
        forAll("i", "(= (div i (pow2 i)) 0)"));
  }

  private static String definition() {
    return forAll(
        "k x y",
        "(= (OP k x y) (+ (ite (> k 1) (OP (- k 1) (mod x (pow2 (- k 1))) (mod y (pow2 (- k 1)))) 0)"
            + " (* (pow2 (- k 1)) (BITS (bit (- k 1) x) (bit (- k 1) y)))))");
  }

  private static List<String> properties(Op op) {
    List<String> axioms = new ArrayList<>();
    axioms.add(
        "(forall ((x Int) (y Int)) (=> (and (fits 1 x) (fits 1 y)) (= (OP 1 x y) (BITS (bit 0 x) (bit 0 y)))))");
    axioms.add(forAll("k x y", "(= (OP k x y) (OP k y x))"));
    axioms.add(forAll("k x", "(= (OP k x x) " + (op == Op.BV_XOR ? "0" : "x") + ")"));
    axioms.add(
        forAll(
            "k x", "(= (OP k x (- (intmax k) x)) " + (op == Op.BV_AND ? "0" : "(intmax k)") + ")"));
    String least = op == Op.BV_OR ? "(greater x y)" : "0";
    String most = op == Op.BV_AND ? "(lesser x y)" : "(intmax k)";
    axioms.add(forAll("k x y", "(<= " + least + " (OP k x y) " + most + ")"));
    if (op != Op.BV_XOR) {
      axioms.add(
          forAll("k x", "(= (OP k x (intmax k)) " + (op == Op.BV_AND ? "x" : "(intmax k)") + ")"));
      axioms.add(forAll("k x", "(= (OP k x 0) " + (op == Op.BV_AND ? "0" : "x") + ")"));
      axioms.add(
          forAll(
              "k x y z",
              "(=> (distinct x y) (or (distinct (OP k x z) y) (distinct (OP k y z) x)))"));
    }
    return axioms;
  }

  /** The letter gives the guard: k is a width, x, y and z fit it, and others are not negative. */
  private static String forAll(String letters, String body) {
    List<String> names = List.of(letters.split(" ", -1));
    return "(forall (%s) (=> %s %s))"
        .formatted(
            names.stream().map(name -> "(" + name + " Int)").collect(Collectors.joining(" ")),
            names.stream().map(Axioms::guard).collect(Collectors.joining(" ")),
            body);
  }

  private static String guard(String name) {
    return switch (name) {
      case "k" -> "(natural (- k 1))";
      case "x", "y", "z" -> "(fits k " + name + ")";
      default -> "(natural " + name + ")";
    };
  }
}
