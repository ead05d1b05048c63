package org.tritwise.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.portfolio.smtlib.SmtLib;

/** The time and memory to read and simplify a generated script. Arguments: sizes in megabytes. */
public final class LargeScripts {
  private static final List<String> OPERATORS =
      List.of("bvadd", "bvand", "bvxor", "bvmul", "bvsub");

  private LargeScripts() {}

  public static void main(String[] arguments) throws IOException {
    for (String megabytes : arguments) {
      measure(script(Integer.parseInt(megabytes) * 1_000_000));
    }
  }

  /** A program in single-assignment form, with a branch condition after every few steps. */
  private static byte[] script(int length) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; text.length() < length; i++) {
      text.append("(declare-const v").append(i).append(" (_ BitVec 32))\n");
      if (i >= 16 && i % 4 != 0) {
        String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        int a = i - 1 - random.nextInt(16);
        int b = i - 1 - random.nextInt(16);
        text.append(
            (i % 4 == 3
                    ? "(assert (bvult v%d (%s v%d (bvor v%d (_ bv%d 32)))))\n"
                    : "(assert (= v%d (%s v%d (bvor v%d (_ bv%d 32)))))\n")
                .formatted(i, operator, a, b, random.nextInt(1, 1000)));
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  private static void measure(byte[] script) throws IOException {
    long baseBytes = Usage.liveBytes();
    Usage beforeReading = Usage.now();
    List<Term> assertions = SmtLib.read(new ByteArrayInputStream(script), new Terms());
    report("read", beforeReading, baseBytes);
    Usage beforeSimplifying = Usage.now();
    Check.run(
        assertions,
        (formula, meter) -> {
          report("simplified", beforeSimplifying, baseBytes);
          return new Verdict.Undecided(UnknownReason.INCOMPLETE);
        },
        Budget.unlimited());
    // Last, so that the text stays in the heap and so out of the differences.
    System.out.println("for " + script.length / 1_000_000 + " MB");
  }

  private static void report(String phase, Usage start, long baseBytes) {
    String used = Usage.now().since(start);
    long live = (Usage.liveBytes() - baseBytes) / 1_000_000;
    System.out.println("  " + phase + " in " + used + "; " + live + " MB live");
  }
}
