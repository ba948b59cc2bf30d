package dev.headstart.query.text;

/**
 * One word, number or unit of a text.
 *
 * @param word in lower case and without accents
 * @param term what is indexed: the word's stem
 * @param start where it begins in the text that was analysed
 * @param end where it ends, exclusive
 */
public record Token(String word, String term, int start, int end) {}
