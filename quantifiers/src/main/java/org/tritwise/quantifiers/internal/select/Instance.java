package org.tritwise.quantifiers.internal.select;

import java.util.List;
import org.tritwise.core.internal.node.Node;

/**
 * A term for each variable of a quantifier.
 *
 * @param choices variables in the terms that stand for choice terms, and must be replaced by fresh
 *     ones. Instances share them, so that one that repeats is equal to its first occurrence
 * @param lemmas what holds of the choices; they can be satisfied whatever the other variables are
 */
public record Instance(List<Node> terms, List<Node> choices, List<Node> lemmas) {
  public static Instance of(List<Node> terms) {
    return new Instance(terms, List.of(), List.of());
  }
}
