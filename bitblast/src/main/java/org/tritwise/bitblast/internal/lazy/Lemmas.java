package org.tritwise.bitblast.internal.lazy;

import org.jspecify.annotations.Nullable;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;

/**
 * Facts about postponed operations. Each is stated once, as a circuit: on the constants of a model
 * it folds to true or false, and on the real words it is the lemma to add.
 */
abstract class Lemmas {
  private static final View SYMBOLS =
      new View() {
        @Override
        public int[] of(int[] word) {
          return word;
        }
      };

  private int @Nullable [] built;

  /** One literal for each fact, true whenever the operations have their real results. */
  abstract int[] state(View view);

  /** Requires the facts that the model breaks, and says whether there were any. */
  final boolean addBroken(View model, CnfEncoder encoder) {
    int[] truths = state(model);
    boolean any = false;
    for (int i = 0; i < truths.length; i++) {
      if (truths[i] == Aig.FALSE) {
        built = built == null ? state(SYMBOLS) : built;
        encoder.require(built[i]);
        any = true;
      }
    }
    return any;
  }
}
