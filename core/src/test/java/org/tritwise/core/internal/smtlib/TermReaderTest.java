package org.tritwise.core.internal.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.BudgetSpent;

class TermReaderTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 8);
  private final Term y = terms.variable("y", 8);

  private Term read(String text) throws IOException {
    return Reading.term(terms, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          (let ((x y) (y x)) (bvsub x y))                      ==> (bvsub y x)
          (bvadd (let ((x y)) x) x)                            ==> (bvadd y x)
          (let ((a (let ((a x)) a)) (b y)) (bvmul a |b|))      ==> (bvmul x y)
          (! (bvult |x| y) :weight 3 :flag :pattern ((a) b))   ==> (bvult x y)
          (and (! p :named n) n)                               ==> (and p p)
          ((_ extract 7 4) (as x (_ BitVec 8)))                ==> ((_ extract 7 4) x)
          (concat (_ bv261 8) #xAb #b101)                      ==> (concat #x05 #xab #b101)
          (implies (and p) (or) (and))                         ==> (=> p false true)
          (bvsmod_i x y)                                       ==> (bvsmod x y)
          (bvadd |let| |é ü|)                                  ==> (bvadd |let| |é ü|)
          """)
  void readsTerms(String text, String printed) throws IOException {
    assertEquals(printed, read(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          (bvadd x p)            ==> 1:1: bvadd needs a bit-vector as operand 2, but has Bool
          (not (bvnot x y))      ==> 1:6: bvnot takes 1 operand, but has 2
          (bvad x y)             ==> 1:2: unknown symbol bvad; did you mean bvadd?
          (bvadd |é ü| zebra)    ==> 1:14: unknown symbol zebra
          (bvadd x 1)            ==> 1:10: integers are not supported: write a bit-vector as (_ bvN width)
          (_ bv-1 8)             ==> 1:4: expected bvN with a decimal N that is not negative, but found 'bv-1'
          (_ bv1 4294967304)     ==> 1:8: 4294967304 is too large for a width
          (_ bv1 0)              ==> 1:8: a width must be from 1 to 4194304, but is 0
          ((_ extract 8 0) x)    ==> 1:1: extract cannot take bits 8 down to 0 of 8 bits
          (not #b12)             ==> 1:6: expected binary digits, but found '#b12'
          (let ((a x) (a y)) a)  ==> 1:1: a is bound twice
          (forall ((a Bool) (a Bool)) a)  ==> 1:20: a is bound twice
          (exists ((a Bool)) #b1)  ==> 1:1: exists needs Bool as its body, but has (_ BitVec 1)
          (forall ((a Bool)) (! a :named n))  ==> 1:32: :named cannot name a term that uses a quantified variable
          (select a x)           ==> 1:2: arrays are not supported
          (x y)                  ==> 1:2: x takes no operands
          (not “p”)              ==> 1:6: expected a term, but found '<U+201C>p<U+201D>'
          (not |p)               ==> 1:6: the input ends before the closing |
          (and p                 ==> 1:7: expected a term, but found the end of the input
          """)
  void reportsPositionAndCause(String text, String message) {
    assertEquals("f:" + message, assertThrows(ScriptError.class, () -> read(text)).getMessage());
  }

  @Test
  void countsLinesHoweverTheyEnd() {
    for (String end : new String[] {"\n", "\r\n", "\r"}) {
      String text = ("; remark (" + end).repeat(30_000) + "(not" + end + end + "\t zebra)";
      ScriptError error = assertThrows(ScriptError.class, () -> read(text));
      assertEquals("f:30003:3: unknown symbol zebra", error.getMessage());
    }
  }

  @Test
  void readsWideLiteralsInEveryBase() throws IOException {
    for (int width : new int[] {60, 64, 68, 128, 300_000}) {
      BigInteger value = new BigInteger(width, new Random(width)).setBit(width - 1);
      Term expected = terms.constant(value, width);
      assertSame(expected, read("#b" + value.toString(2)));
      assertSame(expected, read("#x" + value.toString(16)));
      assertSame(expected, read("(_ bv" + value + " " + width + ")"));
    }
  }

  @Test
  void extensionsMatchIntegerArithmetic() throws IOException {
    String narrow = "(let ((a ((_ extract 4 0) x)) (b ((_ extract 4 0) y))) ";
    Term all =
        read(
            narrow
                + """
                (concat (bvrol a b) (ext_rotate_left a b) (bvror a b) (ext_rotate_right a b)
                  (bvredor a) (bvredand a) (ite (bvumul_noovfl a b) #b1 #b0)
                  (ite (bvsmul_noovfl a b) #b1 #b0) (ite (bvsmul_noudfl a b) #b1 #b0)))
                """);
    for (int a = 0; a < 32; a++) {
      for (int b = 0; b < 32; b++) {
        long left = (a * 33L >> (5 - b % 5)) & 31;
        long right = (a * 33L >> (b % 5)) & 31;
        int product = (a < 16 ? a : a - 32) * (b < 16 ? b : b - 32);
        long expected = (left * 33 << 10) | right * 33;
        for (boolean bit :
            new boolean[] {a != 0, a == 31, a * b < 32, product < 16, product >= -16}) {
          expected = 2 * expected + (bit ? 1 : 0);
        }
        Model model = Model.of(Map.of(x, BitVector.of(a, 8), y, BitVector.of(b, 8)));
        assertEquals(expected, model.valueOf(all).longValue(), a + ", " + b);
      }
    }
  }

  @Test
  void readsAndPrintsAMillionLevels() throws IOException {
    String text = "(bvneg ".repeat(1_000_000) + "x" + ")".repeat(1_000_000);
    assertEquals(text, read(text).toString());
  }

  @Test
  void readsALongChainOfLets() throws IOException {
    Term expected = x;
    for (int i = 0; i < 100_000; i++) {
      expected = terms.add(expected, expected);
    }
    assertSame(
        expected, read("(let ((x (bvadd x x))) ".repeat(100_000) + "x" + ")".repeat(100_000)));
  }

  @Test
  void pollsTheBudget() {
    Budget budget = Budget.unlimited();
    ByteArrayInputStream cancelling =
        new ByteArrayInputStream("(not ".repeat(100_000).getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            if (pos > 10_000) {
              budget.cancel();
            }
            return super.read(into, offset, length);
          }
        };
    assertThrows(BudgetSpent.class, () -> Reading.term(terms, cancelling, budget));
  }
}
