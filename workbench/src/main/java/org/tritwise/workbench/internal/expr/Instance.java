package org.tritwise.workbench.internal.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;

/** Turns expressions into ordinary terms, for one value of each parameter. */
public final class Instance {
  private final Terms terms = new Terms();
  private final Map<String, Integer> parameters;
  private final Meter meter;
  private final Map<Expr, Term> done = new HashMap<>();

  public Instance(Map<String, Integer> parameters, Meter meter) {
    this.meter = meter;
    this.parameters = parameters;
  }

  /** For expressions whose only parameter is k. */
  public Instance(int width, Meter meter) {
    this(Map.of("k", width), meter);
  }

  public Terms terms() {
    return terms;
  }

  public Term of(Expr expr) {
    return expr.fold(done, meter, this::convert);
  }

  private Term convert(Expr expr, List<Term> operands) {
    int width = Math.toIntExact(expr.width().valueAt(parameters));
    if (expr.is(Op.VARIABLE)) {
      Sort sort = expr.isFormula() ? Sort.BOOL : Sort.bitVector(width);
      return terms.freshVariable(expr.detail().toString(), sort);
    }
    if (expr.detail() instanceof Landmark landmark) {
      return terms.constant(landmark.valueAt(width), width);
    }
    if (expr.isInteger()) {
      return expr.isFormula()
          ? terms.bool(expr.isInteger(1))
          : terms.constant(expr.integer(), width);
    }
    int[] indices = new int[expr.op().indexCount()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = expr.index(i);
    }
    return terms.apply(expr.op(), indices, operands.toArray(Term[]::new));
  }
}
