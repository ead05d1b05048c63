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
 * A defined function with parameters. Its body holds a placeholder for each call of another such
 * function, so a definition costs only its own text, however much it stands for.
 */
final class Macro implements Operator {
  /** An application that is not expanded yet. */
  record Call(Macro macro, List<Term> arguments) {}

  final List<Term> parameters;
  final Term body;

  /** What the placeholders stand for. */
  final Map<Term, Call> calls;

  /** The subterms that depend on a parameter or a placeholder, operands first. */
  final List<Term> dependent = new ArrayList<>();

  private final Symbol name;
  private final Meter meter;

  /** The parameters are fresh variables, in the order of their creation. */
  Macro(Symbol name, List<Term> parameters, Term body, Map<Term, Call> calls, Meter meter) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
    this.calls = calls;
    this.meter = meter;
    findDependent();
  }

  @Override
  public Term apply(Terms terms, int[] indices, Term[] arguments) {
    return new Expansion(terms, name, meter).of(call(arguments));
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
      Call call = calls.get(term);
      int arity = call != null ? call.arguments().size() : term.arity();
      meter.tick(1 + arity);
      if (depends.containsKey(term)) {
        pending.pop();
        continue;
      }
      int before = pending.size();
      boolean any = call != null;
      for (int i = 0; i < arity; i++) {
        Term operand = call != null ? call.arguments().get(i) : term.operand(i);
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
}
