package org.tritwise.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tritwise.core.Term;

/** A stack of Z3's formulas, each translated once, when a check first needs it. */
final class Formulas {
  private final Context context;
  private final Translation translation;
  private final List<Expr<?>> originals = new ArrayList<>();
  private final List<Term> translated = new ArrayList<>();

  /** The size of the translation before each translated formula. */
  private final List<Integer> marks = new ArrayList<>();

  /** The first formula that is not translated yet cannot be. */
  private boolean blocked;

  Formulas(Context context) {
    this.context = context;
    this.translation = new Translation(context.nCtx());
  }

  int size() {
    return originals.size();
  }

  void add(Expr<?> formula) {
    originals.add(formula);
  }

  void dropFrom(int first) {
    blocked &= first > translated.size();
    if (first < translated.size()) {
      translation.dropFrom(marks.get(first));
      translated.subList(first, translated.size()).clear();
      marks.subList(first, marks.size()).clear();
    }
    originals.subList(first, originals.size()).clear();
  }

  List<Expr<?>> originals() {
    return Collections.unmodifiableList(originals);
  }

  /** All the formulas as our terms, or empty if one is beyond them. */
  Optional<List<Term>> translated() {
    while (!blocked && translated.size() < originals.size()) {
      int mark = translation.size();
      Optional<Term> term = translation.of(context.unwrapAST(originals.get(translated.size())));
      blocked = term.isEmpty() || !term.get().sort().isBool();
      if (blocked) {
        translation.dropFrom(mark);
      } else {
        translated.add(term.get());
        marks.add(mark);
      }
    }
    return blocked ? Optional.empty() : Optional.of(Collections.unmodifiableList(translated));
  }

  /** The variables of the translated formulas, by their address in Z3. */
  Map<Long, Term> variables() {
    return translation.variables();
  }
}
