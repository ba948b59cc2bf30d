package dev.headstart.engine.suggest;

/**
 * A query to offer a shopper.
 *
 * @param searches how many visitors searched for it; 0 for a phrase from the catalogue
 */
public record Suggestion(String text, int searches) {}
