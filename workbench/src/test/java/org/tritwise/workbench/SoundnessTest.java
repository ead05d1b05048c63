package org.tritwise.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.portfolio.Solver;

/** Seeded random claims: what is proved has no counterexample, and what is refuted has one. */
class SoundnessTest {
  private static final int CLAIMS = Integer.getInteger("tritwise.claims", 60);
  private static final long FIRST_SEED = Long.getLong("tritwise.firstSeed", 0);
  private static final int SURVIVED_WIDTHS = 3;
  private static final int ENUMERATED_WIDTHS = 5;

  private final Map<String, Integer> tally = new TreeMap<>();

  @Test
  void claimsAboutAllValues() {
    run(CLAIMS, false);
    assertTrue(tally.getOrDefault("proved", 0) > CLAIMS / 2, tally::toString);
    assertTrue(tally.containsKey("with lemmas") && tally.containsKey("refuted"), tally::toString);
  }

  @Test
  void claimsWithAQuantifier() {
    run(CLAIMS / 3, true);
    assertTrue(tally.getOrDefault("proved", 0) > CLAIMS / 6, tally::toString);
  }

  private void run(int count, boolean isQuantified) {
    long seed = FIRST_SEED;
    for (int done = 0; done < count; seed++) {
      long current = seed;
      if (IntStream.rangeClosed(1, SURVIVED_WIDTHS)
          .allMatch(width -> new RandomClaims(current, width).holds(isQuantified))) {
        check(seed, isQuantified);
        done++;
      }
    }
    System.out.println((isQuantified ? "quantified claims: " : "claims: ") + tally);
  }

  private void check(long seed, boolean isQuantified) {
    Term written = formula(new RandomClaims(seed, RandomClaims.WRITTEN_WIDTH), isQuantified);
    Proof proof = new Prover().prove(Claim.of(written), Budget.unlimited());
    String context = "seed " + seed + ": " + written + " was " + proof;
    tally.merge(proof.status().toString(), 1, Integer::sum);
    if (proof.summary().endsWith("with lemmas")) {
      tally.merge("with lemmas", 1, Integer::sum);
    }
    if (proof.status() == Proof.Status.PROVED) {
      IntStream.rangeClosed(1, 8)
          .forEach(width -> assertTrue(holds(seed, width, isQuantified), context));
    } else if (proof.status() == Proof.Status.REFUTED) {
      int width = proof.widths().get("k");
      BitVector x = proof.counterexample().getOrDefault("x", BitVector.zero(width));
      BitVector y = proof.counterexample().getOrDefault("y", BitVector.zero(width));
      assertEquals(width, x.width(), context);
      assertFalse(new RandomClaims(seed, width).holdsFor(x, y), context);
    }
  }

  private static boolean holds(long seed, int width, boolean isQuantified) {
    RandomClaims claims = new RandomClaims(seed, width);
    if (width <= ENUMERATED_WIDTHS || isQuantified) {
      return claims.holds(isQuantified);
    }
    Solver solver = new Solver();
    solver.add(claims.terms().not(claims.claim()));
    return solver.check().answer() == Answer.UNSAT;
  }

  private static Term formula(RandomClaims claims, boolean isQuantified) {
    return isQuantified ? claims.quantified() : claims.claim();
  }
}
