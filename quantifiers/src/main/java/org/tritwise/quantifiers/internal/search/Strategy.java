package org.tritwise.quantifiers.internal.search;

import java.util.Set;
import java.util.SplittableRandom;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.select.Choices;
import org.tritwise.quantifiers.internal.select.Selector;

/**
 * What a refinement loop shares with the loops nested in it.
 *
 * @param matches whether to look first for a witness among the terms of the formula
 * @param refuted formulas that some loop has shown to have no model
 */
record Strategy(
    Formulas formulas,
    Ground ground,
    Selector selector,
    boolean matches,
    Choices choices,
    SplittableRandom random,
    Set<Node> refuted) {}
