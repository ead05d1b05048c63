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
 * Expands one application of a {@link Macro}, and each distinct call inside it once. No quantifier
 * in a body can capture an argument, since the variables it binds are its own.
 */
final class Expansion {
  /** Sixty lines of f(f(x)) stand for more terms than any heap holds. */
  static final int MAX_CALLS = 2_000_000;

  /** A class, as a record's equals would cost start-up time. */
  private static final class Frame {
    final List<Object> key = new ArrayList<>();
    final Macro macro;
    final Map<Term, Term> images = new HashMap<>();
    int next;

    Frame(Macro macro, List<Term> arguments) {
      this.macro = macro;
      key.add(macro);
      key.addAll(arguments);
      for (int i = 0; i < arguments.size(); i++) {
        images.put(macro.parameters.get(i), arguments.get(i));
      }
    }

    Term imageOf(Term term) {
      return images.getOrDefault(term, term);
    }
  }

  private final Terms terms;
  private final Symbol name;
  private final Meter meter;
  private final Map<List<Object>, Term> results = new HashMap<>();
  private final ArrayDeque<Frame> frames = new ArrayDeque<>();

  Expansion(Terms terms, Symbol name, Meter meter) {
    this.terms = terms;
    this.name = name;
    this.meter = meter;
  }

  Term of(Macro.Call call) {
    Frame outermost = new Frame(call.macro(), call.arguments());
    frames.push(outermost);
    while (!frames.isEmpty()) {
      Frame frame = frames.peek();
      if (frame.next < frame.macro.dependent.size()) {
        step(frame, frame.macro.dependent.get(frame.next));
      } else {
        results.put(frames.pop().key, frame.imageOf(frame.macro.body));
      }
      if (results.size() > MAX_CALLS) {
        throw new IllegalArgumentException(
            name + " expands to more than " + MAX_CALLS + " different calls, which is the limit");
      }
    }
    return outermost.imageOf(call.macro().body);
  }

  private void step(Frame frame, Term term) {
    meter.tick(8 + term.arity());
    Macro.Call call = frame.macro.calls.get(term);
    Term image = call == null ? rebuild(frame, term) : resultOf(frame, call);
    if (image != null) {
      frame.images.put(term, image);
      frame.next++;
    }
  }

  /** Null if the call has yet to be expanded, which is then the next thing done. */
  private @Nullable Term resultOf(Frame caller, Macro.Call call) {
    List<Term> arguments = new ArrayList<>(call.arguments().size());
    for (Term argument : call.arguments()) {
      arguments.add(caller.imageOf(argument));
    }
    Frame callee = new Frame(call.macro(), arguments);
    Term known = results.get(callee.key);
    if (known == null) {
      frames.push(callee);
    }
    return known;
  }

  private Term rebuild(Frame frame, Term term) {
    Term[] operands = new Term[term.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = frame.imageOf(term.operand(i));
    }
    int[] indices = new int[term.op().indexCount()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = term.index(i);
    }
    return terms.apply(term.op(), indices, operands);
  }
}
