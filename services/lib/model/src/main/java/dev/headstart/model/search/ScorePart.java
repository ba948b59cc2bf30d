package dev.headstart.model.search;

/** One named part of a score. A factor multiplies the sum of the parts that are not. */
public record ScorePart(String name, double value, boolean factor) {}
