package org.tritwise.workbench.internal.enumerate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tritwise.workbench.internal.expr.Scalars;

/** A width of up to {@link #MAX_WIDTH} bits, and a value for each input. */
public final class Point {
  public static final int MAX_WIDTH = 8;

  private final int width;
  private final int[] inputs;

  public Point(int width, int... inputs) {
    this.width = width;
    this.inputs = inputs;
  }

  /** The point whose inputs, the first one lowest, are the digits of the index. */
  public static Point numbered(int width, int count, int index) {
    int[] inputs = new int[count];
    Arrays.setAll(inputs, i -> (index >> (i * width)) & Scalars.mask(width));
    return new Point(width, inputs);
  }

  /** Favours the values at which operators change their behaviour, and near repeats. */
  public static Point random(int width, int count, SplittableRandom random) {
    int[] inputs = new int[count];
    for (int i = 0; i < count; i++) {
      int nudge = random.nextInt(-1, 2);
      int value =
          switch (random.nextInt(8)) {
            case 0 -> nudge;
            case 1 -> (1 << (width - 1)) + nudge;
            case 2 -> random.nextInt(width + 2);
            case 3 -> inputs[random.nextInt(i + 1)] + nudge;
            default -> random.nextInt();
          };
      inputs[i] = value & Scalars.mask(width);
    }
    return new Point(width, inputs);
  }

  public int width() {
    return width;
  }

  public int[] inputs() {
    return inputs;
  }

  /** The point as {@code s = 3, t = 0 at width 4}. */
  public String describe(List<?> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < inputs.length; i++) {
      text.append(i == 0 ? "" : ", ").append(names.get(i)).append(" = ").append(inputs[i]);
    }
    return text + " at width " + width;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Point point
        && width == point.width
        && Arrays.equals(inputs, point.inputs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(inputs) + width;
  }
}
