package org.tritwise.core.internal.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;

/**
 * A defined function with parameters, expanded where it is applied. Unlike {@link Terms#substitute}
 * this polls the budget, and costs only as much as the part of the body that uses a parameter. No
 * quantifier in the body can capture an argument, since the variables it binds are its own.
 */
final class Macro implements Operator {
  private final Symbol name;
  private final List<Term> parameters;
  private final Term body;
  private final Meter meter;

  /** The subterms that depend on a parameter, operands first. */
  private final List<Term> dependent = new ArrayList<>();

  /** The parameters are fresh variables, in the order of their creation. */
  Macro(Symbol name, List<Term> parameters, Term body, Meter meter) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
    this.meter = meter;
    findDependent();
  }

  private void findDependent() {
    Map<Term, Boolean> depends = new HashMap<>();
    for (Term parameter : parameters) {
      depends.put(parameter, true);
    }
    // Hash codes follow the order of creation, and no older term can hold a parameter.
    int oldest = parameters.get(0).hashCode();
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(body);
    while (!pending.isEmpty()) {
      Term term = pending.peek();
      meter.tick(1 + term.arity());
      if (depends.containsKey(term)) {
        pending.pop();
        continue;
      }
      int before = pending.size();
      boolean any = false;
      for (int i = 0; i < term.arity(); i++) {
        Term operand = term.operand(i);
        if (operand.hashCode() - oldest >= 0 && !depends.containsKey(operand)) {
          pending.push(operand);
        }
        any |= depends.getOrDefault(operand, false);
      }
      if (pending.size() == before) {
        depends.put(pending.pop(), any);
        if (any) {
          dependent.add(term);
        }
      }
    }
  }

  @Override
  public Term apply(Terms terms, int[] indices, Term[] arguments) {
    Map<Term, Term> images = bind(arguments);
    for (Term term : dependent) {
      meter.tick(term.arity());
      Term[] operands = new Term[term.arity()];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = images.getOrDefault(term.operand(i), term.operand(i));
      }
      int[] ownIndices = new int[term.op().indexCount()];
      for (int i = 0; i < ownIndices.length; i++) {
        ownIndices[i] = term.index(i);
      }
      images.put(term, terms.apply(term.op(), ownIndices, operands));
    }
    return images.getOrDefault(body, body);
  }

  private Map<Term, Term> bind(Term[] arguments) {
    int count = parameters.size();
    if (arguments.length != count) {
      String wanted = count + (count == 1 ? " operand" : " operands");
      throw new IllegalArgumentException(
          name + " takes " + wanted + ", but has " + arguments.length);
    }
    Map<Term, Term> images = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Term parameter = parameters.get(i);
      if (!parameter.sort().equals(arguments[i].sort())) {
        String wanted = parameter.sort() + " as operand " + (i + 1);
        throw new IllegalArgumentException(
            name + " needs " + wanted + ", but has " + arguments[i].sort());
      }
      images.put(parameter, arguments[i]);
    }
    return images;
  }
}
