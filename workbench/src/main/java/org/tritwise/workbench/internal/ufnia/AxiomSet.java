package org.tritwise.workbench.internal.ufnia;

/** Whether a translation defines its uninterpreted functions, and whether it states properties. */
public record AxiomSet(String name, boolean hasDefinitions, boolean hasProperties) {}
