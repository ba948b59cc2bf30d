package dev.headstart.query.lexicon;

/**
 * A value of a variant option, as the catalogue writes it.
 *
 * @param name the option's name in lower case
 */
public record OptionValue(String name, String value) {}
