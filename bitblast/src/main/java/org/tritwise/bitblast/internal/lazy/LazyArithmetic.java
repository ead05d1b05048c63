package org.tritwise.bitblast.internal.lazy;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;
import org.tritwise.bitblast.internal.circuit.Arithmetic;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.lazy.Relation.Use;

/**
 * Leaves the results of wide products and divisions free, and constrains them only where a model
 * gets them wrong: by algebraic lemmas, then by lemmas for single values, then by the circuit.
 */
public final class LazyArithmetic extends Arithmetic {
  /** Keeps the relations linear in the number of operations. */
  private static final int MAX_PARTNERS = 8;

  /**
   * A constant factor with fewer changes between 0 and 1 makes a circuit as small as the lemmas.
   */
  private static final int MIN_FACTOR_CHANGES = 16;

  private static final int VALUE_LEMMAS = 4;

  private final Aig aig;
  private final Circuits circuits;
  private final CnfEncoder encoder;
  private final int minWidth;
  private final List<Operation> postponed = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();
  private final Map<IntBuffer, Division> divisions = new HashMap<>();
  private final Map<IntBuffer, List<Use>> uses = new HashMap<>();
  private final Map<IntBuffer, List<Use>> usesUpToSign = new HashMap<>();

  /** Operations narrower than {@code minWidth} get their circuits at once. */
  public LazyArithmetic(Aig aig, CnfEncoder encoder, int minWidth) {
    super(aig);
    this.aig = aig;
    this.circuits = new Circuits(aig);
    this.encoder = encoder;
    this.minWidth = minWidth;
  }

  @Override
  public int[] product(int[] a, int[] b) {
    if (a.length < minWidth) {
      return super.product(a, b);
    }
    boolean cheap = Math.min(changes(a), changes(b)) < Math.min(MIN_FACTOR_CHANGES, minWidth);
    int length = Circuits.significantBits(a) + Circuits.significantBits(b);
    Product product = new Product(aig, a, b, cheap ? super.product(a, b) : fresh(length, a.length));
    product.exact = cheap;
    if (!cheap) {
      postpone(product);
    }
    relate(new Use(product, a, b));
    if (!Arrays.equals(a, b)) {
      relate(new Use(product, b, a));
    }
    return product.result;
  }

  @Override
  public int[] quotient(int[] a, int[] s) {
    return a.length < minWidth ? super.quotient(a, s) : division(a, s).quotient;
  }

  @Override
  public int[] remainder(int[] a, int[] s) {
    return a.length < minWidth ? super.remainder(a, s) : division(a, s).remainder;
  }

  /** Whether a model of the clauses may fail to be one of the formula. */
  public boolean isApproximate() {
    return !postponed.isEmpty();
  }

  /** Requires lemmas that exclude the model, unless all its results are right. Says if it did. */
  public boolean refine(BitSet model) {
    View values =
        new View() {
          @Override
          public int[] of(int[] word) {
            return Circuits.constant(encoder.valueOf(word, model));
          }
        };
    List<Operation> wrong = new ArrayList<>();
    for (Operation operation : postponed) {
      int[] real = operation.evaluate(values.of(operation.left), values.of(operation.right));
      operation.wrong = !Arrays.equals(real, values.of(operation.result));
      if (operation.wrong) {
        wrong.add(operation);
      }
    }
    boolean progress = false;
    for (Relation relation : relations) {
      if (relation.first.operation.wrong || relation.second.operation.wrong) {
        progress |= relation.addBroken(values, encoder);
      }
    }
    for (Operation operation : wrong) {
      operation.wrong = false;
      if (!operation.addBroken(values, encoder) && !progress) {
        pinDown(operation, values);
      }
    }
    List<Operation> before = new ArrayList<>(postponed);
    postponed.clear();
    for (Operation operation : before) {
      if (!operation.exact) {
        postponed.add(operation);
      }
    }
    return !wrong.isEmpty();
  }

  private void pinDown(Operation operation, View values) {
    if (operation.refinements++ < VALUE_LEMMAS) {
      int[] left = values.of(operation.left);
      int[] right = values.of(operation.right);
      int sameOperands =
          aig.and(circuits.equal(operation.left, left), circuits.equal(operation.right, right));
      encoder.require(
          aig.implies(
              sameOperands, circuits.equal(operation.result, operation.evaluate(left, right))));
    } else {
      encoder.require(circuits.equal(operation.result, operation.circuit()));
      operation.exact = true;
    }
  }

  /** A quotient and a remainder of the same operands are one operation. */
  private Division division(int[] a, int[] s) {
    IntBuffer key = IntBuffer.wrap(Circuits.concat(a, s));
    Division division = divisions.get(key);
    if (division == null) {
      int width = a.length;
      int aBits = Circuits.significantBits(a);
      int leastDivisorBits = Circuits.value(s).bitLength();
      int quotientBits = leastDivisorBits == 0 ? width : aBits - leastDivisorBits + 1;
      int remainderBits =
          leastDivisorBits == 0 ? aBits : Math.min(aBits, Circuits.significantBits(s));
      division = new Division(aig, a, s, fresh(quotientBits, width), fresh(remainderBits, width));
      divisions.put(key, division);
      postpone(division);
      relate(new Use(division, s, a));
    }
    return division;
  }

  private int[] fresh(int significantBits, int width) {
    return Arrays.copyOf(circuits.inputs(Math.max(0, Math.min(significantBits, width))), width);
  }

  private void postpone(Operation operation) {
    postponed.add(operation);
    expose(operation);
  }

  private void relate(Use use) {
    int[] word = use.shared;
    IntBuffer unsigned = IntBuffer.wrap(word, 0, Circuits.significantBits(word));
    for (Use partner : join(uses, unsigned, use)) {
      if (!use.operation.exact || !partner.operation.exact) {
        add(new Relation(partner, use));
      }
    }
    // A word and its magnitude have the same lowest literal.
    IntBuffer signless = Aig.isConstant(word[0]) ? unsigned : IntBuffer.wrap(word, 0, 1);
    for (Use partner : join(usesUpToSign, signless, use)) {
      if (partner.shared.length == word.length
          && (partner.operation instanceof Division) != (use.operation instanceof Division)) {
        add(new SignedRelation(partner, use));
      }
    }
  }

  /** Files the use, and returns the latest ones before it under the same key. */
  private static List<Use> join(Map<IntBuffer, List<Use>> index, IntBuffer key, Use use) {
    List<Use> all = index.get(key);
    if (all == null) {
      all = new ArrayList<>();
      index.put(key, all);
    }
    all.add(use);
    return all.subList(Math.max(0, all.size() - 1 - MAX_PARTNERS), all.size() - 1);
  }

  private void add(Relation relation) {
    relations.add(relation);
    expose(relation.first.operation);
    expose(relation.second.operation);
  }

  private void expose(Operation operation) {
    encoder.expose(operation.left);
    encoder.expose(operation.right);
    encoder.expose(operation.result);
  }

  /** About the number of adders that the word costs as a factor. */
  private static int changes(int[] word) {
    int count = 0;
    for (int i = 0; i < word.length; i++) {
      count += !Aig.isConstant(word[i]) || (i > 0 && word[i] != word[i - 1]) ? 1 : 0;
    }
    return count;
  }
}
