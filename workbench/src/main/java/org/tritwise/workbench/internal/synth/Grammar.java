package org.tritwise.workbench.internal.synth;

import static org.tritwise.workbench.internal.expr.SymbolicWidth.K;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.Op;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Landmark;
import org.tritwise.workbench.internal.expr.Scalars;

/** The variables, constants and operators that terms are made of, each named by a word. */
public record Grammar(
    String name, List<String> variables, List<String> constants, List<Op> operators) {
  private static final String RESTRICTED = "0 min max bvnot bvneg bvand bvor";
  private static final String GENERAL = RESTRICTED + " bvadd bvsub bvlshr bvshl";
  private static final String EXTENDED = GENERAL + " 1 ones width bvashr bvmul bvudiv";
  private static final Map<String, String> NAMED =
      Map.of("restricted", RESTRICTED, "general", GENERAL, "extended", EXTENDED);
  private static final Map<String, Landmark> LANDMARKS =
      Map.of("min", Landmark.MINIMUM, "max", Landmark.MAXIMUM, "width", Landmark.WIDTH);

  /** The papers' two grammars, and then one with more constants and arithmetic. */
  public static List<Grammar> defaults() {
    return List.of(parse("restricted"), parse("general"), parse("extended"));
  }

  /**
   * Reads words between spaces or commas. The name of a grammar stands for its words.
   *
   * @throws IllegalArgumentException if a word means nothing
   */
  public static Grammar parse(String text) {
    Set<String> words = new LinkedHashSet<>();
    for (String word : text.strip().split("[\\s,]+", -1)) {
      words.addAll(List.of(NAMED.getOrDefault(word, word).split(" ", -1)));
    }
    List<String> variables = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    List<Op> operators = new ArrayList<>();
    for (String word : words) {
      if (word.matches("[a-z]")) {
        variables.add(word);
      } else if (word.matches("-?[0-9]+|ones") || LANDMARKS.containsKey(word)) {
        constants.add(word);
      } else {
        operators.add(
            Scalars.ON_WORDS.stream()
                .filter(op -> op.symbol().equals(word))
                .findFirst()
                .orElseThrow(() -> unknown(word)));
      }
    }
    return new Grammar(NAMED.containsKey(text) ? text : "given", variables, constants, operators);
  }

  /** The inputs, and then the constants. */
  List<Expr> leaves(List<Expr> inputs, Exprs exprs) {
    List<Expr> leaves = new ArrayList<>(inputs);
    for (String word : constants) {
      Landmark landmark = LANDMARKS.get(word);
      leaves.add(
          landmark != null
              ? exprs.constant(landmark, K)
              : exprs.constant(new BigInteger(word.equals("ones") ? "-1" : word), K));
    }
    return leaves;
  }

  private static IllegalArgumentException unknown(String word) {
    return new IllegalArgumentException(
        "'"
            + word
            + "' is not a word of a grammar. Use single letters for variables; integers, ones, min, max or width;"
            + " restricted, general or extended; or one of "
            + String.join(" ", Scalars.ON_WORDS.stream().map(Op::symbol).toList()));
  }
}
