package org.tritwise.workbench.internal.study;

import java.util.List;
import java.util.Optional;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;
import org.tritwise.workbench.internal.expr.Snippets;

/**
 * Tables 4 and 5 of Niemetz et al., "Towards Satisfiability Modulo Parametric Bit-vectors": terms
 * over s and t that solve a literal for x whenever anything does.
 */
final class ConditionalInverses {
  private static final List<Relation> COLUMNS =
      List.of(
          Relation.EQ,
          Relation.NE,
          Relation.ULT,
          Relation.ULE,
          Relation.UGT,
          Relation.UGE,
          Relation.SLT,
          Relation.SLE,
          Relation.SGT,
          Relation.SGE);

  private ConditionalInverses() {}

  /** The inverse over the factory's variables s and t of that width, if the tables have one. */
  static Optional<Term> of(Operation operation, Relation relation, int width, Terms terms) {
    String text = row(operation).split("\\|", -1)[COLUMNS.indexOf(relation)];
    return text.isBlank()
        ? Optional.empty()
        : Optional.of(Snippets.formula("(= x " + text + ")", "inverse", width, terms).operand(1));
  }

  private static String row(Operation operation) {
    return switch (operation) {
      case NEG_X ->
          """
          (bvneg t) | (bvnot t) | zero | zero | (bvnot t) | (bvneg t) |
          min | min | (bvnot t) | (bvneg t)
          """;
      case NOT_X ->
          """
          (bvnot t) | t | (bvneg t) | (bvnot t) | zero | zero |
          max | max | min | min
          """;
      case X_ADD_S ->
          """
          (bvsub t s) | (bvnot (bvadd s t)) | (bvneg s) | (bvneg s) | (bvnot s) | (bvnot s) |
          (bvsub min s) | (bvsub t s) | (bvsub max s) | (bvsub t s)
          """;
      case X_AND_S ->
          """
          t | (bvnot t) | zero | t | s | s |
          min | t | max | max
          """;
      case X_OR_S ->
          """
          t | (bvnot t) | s | s | (bvnot s) | t |
          min | min | max | t
          """;
      case X_ASHR_S ->
          """
          | (bvnot t) | zero | zero | ones | ones |
          min | min | max | max
          """;
      case S_ASHR_X ->
          """
          | (bvlshr t (bvsub s t)) | (bvnot (bvor s max)) | (bvnot (bvor s max)) | (bvand s min) |
          (bvand s min) |
          (bvnot (bvor s max)) | (bvnot (bvor s max)) | (bvand s min) | (bvand s min)
          """;
      case X_LSHR_S ->
          """
          (bvshl t s) | (bvshl min t) | s | s | (bvnot s) | (bvnot s) |
          (bvshl min s) | t | (bvshl max s) | (bvshl t s)
          """;
      case S_LSHR_X ->
          """
          | (bvneg t) | s | s | zero | zero |
          (bvnot (bvor s max)) | (bvnot (bvor s max)) | |
          """;
      case X_SHL_S ->
          """
          (bvlshr t s) | (bvshl ones t) | zero | zero | ones | ones |
          (bvlshr min s) | (bvlshr t s) | (bvlshr max s) | (bvlshr max s)
          """;
      case S_SHL_X -> "| t | min | min | | | | | |";
      case X_MUL_S -> "| (bvshl ones t) | zero | zero | | | | | |";
      case X_UDIV_S ->
          """
          (bvmul s t) | (bvlshr s t) | zero | t | ones | |
          (bvnot (bvneg t)) | t | |
          """;
      case S_UDIV_X -> "| (bvand t min) | ones | ones | zero | zero | | | |";
      case X_UREM_S ->
          """
          t | (bvneg (bvnot t)) | s | s | (bvnot (bvneg s)) | t |
          (bvnot (bvor max (bvneg s))) | (bvand t min) | (bvneg (bvnot t)) | t
          """;
      case S_UREM_X ->
          """
          (bvsub s t) | t | s | s | zero | zero |
          t | (bvsub s t) | (bvsub (bvor s min) (bvand max (bvsub t max))) |
          (bvsub (bvor s min) (bvand t max))
          """;
      case X, X_CONCAT_S, S_CONCAT_X -> "| | | | | | | | |";
    };
  }
}
