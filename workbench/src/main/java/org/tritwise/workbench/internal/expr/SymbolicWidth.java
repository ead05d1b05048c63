package org.tritwise.workbench.internal.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** A number of bits: a sum of parameters, each some number of times, and a constant. */
public record SymbolicWidth(SortedMap<String, Integer> parameters, int constant) {
  /** Stands for the sort of formulas. */
  public static final SymbolicWidth NONE = fixed(0);

  public static final SymbolicWidth BIT = fixed(1);

  /** The width of claims that have only one. */
  public static final SymbolicWidth K = parameter("k");

  public static SymbolicWidth fixed(int bits) {
    return new SymbolicWidth(Collections.emptySortedMap(), bits);
  }

  public static SymbolicWidth parameter(String name) {
    return new SymbolicWidth(new TreeMap<>(Map.of(name, 1)), 0);
  }

  public SymbolicWidth plus(SymbolicWidth other) {
    SortedMap<String, Integer> sum = new TreeMap<>(parameters);
    other.parameters.forEach((name, times) -> sum.merge(name, times, Math::addExact));
    return new SymbolicWidth(sum, Math.addExact(constant, other.constant));
  }

  public boolean isFixed() {
    return parameters.isEmpty();
  }

  public boolean isParameter() {
    return constant == 0 && parameters.size() == 1 && parameters.containsValue(1);
  }

  /** The value when every parameter is 1. */
  public int least() {
    return constant + parameters.values().stream().mapToInt(times -> times).sum();
  }

  public long valueAt(Map<String, Integer> values) {
    long sum = constant;
    for (Map.Entry<String, Integer> entry : parameters.entrySet()) {
      sum += (long) entry.getValue() * Objects.requireNonNull(values.get(entry.getKey()));
    }
    return sum;
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parameters.forEach((name, times) -> parts.add(times == 1 ? name : times + "*" + name));
    if (constant != 0 || isFixed()) {
      parts.add(Integer.toString(constant));
    }
    return String.join(" + ", parts);
  }
}
