package org.tritwise.core.internal.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;

/** Follows a {@link Macro} through all its calls without recursion, with values for its terms. */
abstract class Unfolding<V> {
  /** The values are the arguments, and then the results of the steps so far. */
  private record Frame<V>(Macro macro, List<V> values) {}

  final Meter meter;

  Unfolding(Meter meter) {
    this.meter = meter;
  }

  /** The value of a term that depends on no parameter. */
  abstract V valueOf(Term term);

  /** The value of a term's operator on other operands. */
  abstract V apply(Term like, List<V> operands);

  /** What was remembered for the call, if anything. */
  abstract @Nullable V recall(Macro macro, List<V> arguments);

  abstract void remember(Macro macro, List<V> arguments, V result);

  final V unfold(Macro.Call call) {
    List<V> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      arguments.add(valueOf(argument));
    }
    ArrayDeque<Frame<V>> callers = new ArrayDeque<>();
    Frame<V> frame = new Frame<>(call.macro(), arguments);
    while (true) {
      Macro macro = frame.macro();
      int done = frame.values().size() - macro.parameters.size();
      if (done < macro.steps.size()) {
        Frame<V> callee = take(macro.steps.get(done), frame);
        if (callee != null) {
          callers.push(frame);
          frame = callee;
        }
        continue;
      }
      V result = valueIn(frame, macro.bodySlot, macro.body);
      remember(macro, frame.values().subList(0, macro.parameters.size()), result);
      if (callers.isEmpty()) {
        return result;
      }
      frame = callers.pop();
      frame.values().add(result);
    }
  }

  /** Adds the step's value to the frame, or returns the call that has yet to give it. */
  private @Nullable Frame<V> take(Macro.Step step, Frame<V> frame) {
    List<V> operands = new ArrayList<>();
    meter.tick(8 + step.slots.length);
    for (int i = 0; i < step.slots.length; i++) {
      operands.add(valueIn(frame, step.slots[i], step.operand(i)));
    }
    if (step.call == null) {
      frame.values().add(apply(step.term, operands));
      return null;
    }
    V known = recall(step.call.macro(), operands);
    if (known == null) {
      return new Frame<>(step.call.macro(), operands);
    }
    frame.values().add(known);
    return null;
  }

  private V valueIn(Frame<V> frame, int slot, Term term) {
    return slot == Macro.FIXED ? valueOf(term) : frame.values().get(slot);
  }
}
