package dev.headstart.engine.match;

/** What scoring needs to know about one product's text without reading the index. */
public record TextFacts(int titleLength) {}
