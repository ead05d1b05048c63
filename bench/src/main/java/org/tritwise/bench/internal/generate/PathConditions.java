package org.tritwise.bench.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Generates queries like those of symbolic execution: the branches that a program takes on a secret
 * input of a few words. That input satisfies them all.
 */
public final class PathConditions {
  private static final int INPUTS = 4;
  private static final int FILES_PER_DIRECTORY = 1000;
  private static final int TINY_QUERY_BRANCHES = 3;

  private record Expression(String text, int value) {}

  // The algorithm of java.util.Random is specified, so a seed gives the same query on every JDK.
  private final Random random;
  private final int[] secret = new int[INPUTS];

  private PathConditions(long seed) {
    random = new Random(new Random(seed).nextLong());
    for (int i = 0; i < INPUTS; i++) {
      secret[i] = random.nextInt();
    }
  }

  /** Takes a directory and a count, and writes that many tiny queries below the directory. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2 || !arguments[1].matches("\\d{1,9}")) {
      System.err.println("usage: PathConditions DIRECTORY COUNT");
      System.exit(2);
    }
    for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
      Path directory = Path.of(arguments[0], "part-" + i / FILES_PER_DIRECTORY);
      Files.createDirectories(directory);
      Files.writeString(directory.resolve("query-" + i + ".smt2"), script(i, TINY_QUERY_BRANCHES));
    }
  }

  /** A satisfiable QF_BV script with one assertion for each branch. */
  public static String script(long seed, int branches) {
    PathConditions generator = new PathConditions(seed);
    StringBuilder script = new StringBuilder("(set-logic QF_BV)\n(set-info :status sat)\n");
    for (int i = 0; i < INPUTS; i++) {
      script.append("(declare-const x").append(i).append(" (_ BitVec 32))\n");
    }
    for (int i = 0; i < branches; i++) {
      script.append("(assert ").append(generator.branch()).append(")\n");
    }
    return script.append("(check-sat)\n").toString();
  }

  private String branch() {
    Expression left = operation(operation(input(), constant(random.nextInt())), input());
    Expression bound = constant(random.nextInt());
    if (random.nextInt(4) == 0) {
      return String.format(
          Locale.ROOT, "(= ((_ extract 7 0) %s) #x%02x)", left.text(), left.value() & 0xFF);
    }
    String comparison =
        Integer.compareUnsigned(left.value(), bound.value()) < 0 ? "bvult" : "bvuge";
    return "(" + comparison + " " + left.text() + " " + bound.text() + ")";
  }

  private Expression operation(Expression a, Expression b) {
    String operands = " " + a.text() + " " + b.text() + ")";
    return switch (random.nextInt(5)) {
      case 0 -> new Expression("(bvadd" + operands, a.value() + b.value());
      case 1 -> new Expression("(bvsub" + operands, a.value() - b.value());
      case 2 -> new Expression("(bvxor" + operands, a.value() ^ b.value());
      case 3 -> new Expression("(bvand" + operands, a.value() & b.value());
      default -> new Expression("(bvor" + operands, a.value() | b.value());
    };
  }

  private Expression input() {
    int index = random.nextInt(INPUTS);
    return new Expression("x" + index, secret[index]);
  }

  private static Expression constant(int value) {
    return new Expression(String.format(Locale.ROOT, "#x%08x", value), value);
  }
}
