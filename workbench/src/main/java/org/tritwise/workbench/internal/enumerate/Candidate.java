package org.tritwise.workbench.internal.enumerate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Op;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;

/** An enumerated term with its value at each point. Candidates are equal if they behave alike. */
public final class Candidate {
  private final Op op;
  private final List<Candidate> operands;
  private final byte[] values;
  private final int hash;
  private @Nullable Expr expr;

  Candidate(Op op, List<Candidate> operands, byte[] values, @Nullable Expr expr) {
    this.op = op;
    this.operands = operands;
    this.values = values;
    this.hash = Arrays.hashCode(values);
    this.expr = expr;
  }

  public int valueAt(int point) {
    return values[point] & 0xff;
  }

  public boolean isFormula() {
    return Exprs.isPredicate(op);
  }

  /** Made on demand, since few candidates are ever looked at. */
  public Expr expr(Exprs exprs) {
    if (expr == null) {
      expr =
          exprs.apply(
              op, List.of(), operands.stream().map(operand -> operand.expr(exprs)).toList());
    }
    return Objects.requireNonNull(expr);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Candidate candidate
        && hash == candidate.hash
        && isFormula() == candidate.isFormula()
        && Arrays.equals(values, candidate.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
