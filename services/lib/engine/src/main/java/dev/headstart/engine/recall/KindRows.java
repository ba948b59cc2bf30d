package dev.headstart.engine.recall;

import org.apache.lucene.util.FixedBitSet;

/**
 * The rows that are of the kind which a query names. Do not change the sets.
 *
 * @param doubtful those of them that have no type, and lack the attributes that the others have
 * @param typed whether the merchant gave most of them a type, which puts the kind beyond doubt
 */
public record KindRows(FixedBitSet rows, FixedBitSet doubtful, boolean typed) {}
