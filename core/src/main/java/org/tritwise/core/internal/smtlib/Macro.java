package org.tritwise.core.internal.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;

/**
 * A defined function with parameters. Its body holds a placeholder for each call of another such
 * function, so a definition costs only its own text, however much it stands for.
 */
final class Macro implements Operator {
  /** An application that is not expanded yet. */
  record Call(Macro macro, List<Term> arguments) {}

  /** A subterm of the body, with the call that it stands for if it is a placeholder. */
  static final class Step {
    final Term term;
    final @Nullable Call call;

    /** For each operand, its position among the parameters and then the steps, or FIXED. */
    final int[] slots;

    Step(Term term, @Nullable Call call) {
      this.term = term;
      this.call = call;
      slots = new int[call != null ? call.arguments().size() : term.arity()];
    }

    Term operand(int position) {
      return call != null ? call.arguments().get(position) : term.operand(position);
    }
  }

  /** The slot of a term that is the same in every expansion. */
  static final int FIXED = -1;

  final Symbol name;
  final List<Term> parameters;
  final Term body;
  final int bodySlot;

  /** The subterms that depend on a parameter or a placeholder, operands first. */
  final List<Step> steps = new ArrayList<>();

  private final Meter meter;

  /** The parameters are fresh variables, in the order of their creation. */
  Macro(Symbol name, List<Term> parameters, Term body, Map<Term, Call> calls, Meter meter) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
    this.meter = meter;
    bodySlot = findSteps(calls).getOrDefault(body, FIXED);
  }

  @Override
  public Term apply(Terms terms, int[] indices, Term[] arguments) {
    return Expansion.of(terms, call(arguments), meter);
  }

  /** Throws {@link IllegalArgumentException} if the arguments do not fit. */
  Call call(Term[] arguments) {
    int count = parameters.size();
    if (arguments.length != count) {
      String wanted = count + (count == 1 ? " operand" : " operands");
      throw new IllegalArgumentException(
          name + " takes " + wanted + ", but has " + arguments.length);
    }
    for (int i = 0; i < count; i++) {
      Term parameter = parameters.get(i);
      if (!parameter.sort().equals(arguments[i].sort())) {
        String wanted = parameter.sort() + " as operand " + (i + 1);
        throw new IllegalArgumentException(
            name + " needs " + wanted + ", but has " + arguments[i].sort());
      }
    }
    return new Call(this, List.of(arguments));
  }

  /** Returns the slots of the terms that it met. */
  private Map<Term, Integer> findSteps(Map<Term, Call> calls) {
    Map<Term, Integer> slots = new HashMap<>();
    for (Term parameter : parameters) {
      slots.put(parameter, slots.size());
    }
    // Hash codes follow the order of creation, and no older term can hold a parameter.
    int oldest = parameters.get(0).hashCode();
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(body);
    while (!pending.isEmpty()) {
      Term term = pending.peek();
      if (slots.containsKey(term)) {
        pending.pop();
        continue;
      }
      Step step = new Step(term, calls.get(term));
      meter.tick(1 + step.slots.length);
      int before = pending.size();
      boolean depends = step.call != null;
      for (int i = 0; i < step.slots.length; i++) {
        Term operand = step.operand(i);
        if (operand.hashCode() - oldest >= 0 && !slots.containsKey(operand)) {
          pending.push(operand);
        }
        step.slots[i] = slots.getOrDefault(operand, FIXED);
        depends |= step.slots[i] != FIXED;
      }
      if (pending.size() == before) {
        slots.put(pending.pop(), depends ? parameters.size() + steps.size() : FIXED);
        if (depends) {
          steps.add(step);
        }
      }
    }
    return slots;
  }
}
