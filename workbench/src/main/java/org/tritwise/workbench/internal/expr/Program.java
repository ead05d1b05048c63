package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;

/** A quantifier-free expression of one width, laid out to be evaluated often. For one thread. */
public final class Program {
  private final Expr[] steps;
  private final int[][] operands;
  private final int[] inputSlots;
  private final int[] values;
  private int width;

  /** Every variable of the expression must be among the inputs. */
  public Program(Expr expr, List<Expr> inputs, Meter meter) {
    steps = expr.subterms(meter).toArray(Expr[]::new);
    Map<Expr, Integer> slots = new HashMap<>();
    operands = new int[steps.length][];
    for (int i = 0; i < steps.length; i++) {
      meter.tick(16);
      slots.put(steps[i], i);
      operands[i] =
          steps[i].operands().stream()
              .mapToInt(e -> Objects.requireNonNull(slots.get(e)))
              .toArray();
    }
    inputSlots = inputs.stream().mapToInt(e -> slots.getOrDefault(e, steps.length)).toArray();
    values = new int[steps.length + 1]; // the last slot takes the inputs that are not read
  }

  public int size() {
    return steps.length;
  }

  /** The value on inputs that fit the width, which is at most 15. */
  public int evaluate(int atWidth, int... inputs) {
    if (atWidth != width) {
      loadConstants(atWidth);
    }
    for (int i = 0; i < inputSlots.length; i++) {
      values[inputSlots[i]] = inputs[i];
    }
    for (int i = 0; i < steps.length; i++) {
      int[] from = operands[i];
      if (from.length == 3) {
        values[i] = values[from[values[from[0]] != 0 ? 1 : 2]];
      } else if (from.length > 0) {
        values[i] =
            Scalars.apply(steps[i].op(), values[from[0]], values[from[from.length - 1]], width);
      }
    }
    return values[steps.length - 1];
  }

  private void loadConstants(int atWidth) {
    width = atWidth;
    for (int i = 0; i < steps.length; i++) {
      if (steps[i].is(Op.CONSTANT)) {
        BigInteger value =
            steps[i].detail() instanceof Landmark landmark
                ? landmark.valueAt(width)
                : steps[i].integer();
        values[i] = value.intValue() & Scalars.mask(width);
      }
    }
  }
}
