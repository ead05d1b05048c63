package org.tritwise.quantifiers.internal.formula;

import java.util.List;
import org.tritwise.core.internal.node.Node;

/**
 * "Some values of the variables make the body true." A universal quantifier is the negation of one.
 *
 * @param proxy the one-bit variable that stands for this in other nodes
 * @param free the variables that its truth depends on, those of inner quantifiers included
 * @param height how many quantifiers are nested here, this one included
 */
public record Quantifier(
    Node proxy, List<Node> variables, Node body, List<Node> free, int height) {}
