package dev.headstart.query.embed;

import dev.headstart.model.stored.Embedding;

/**
 * A query in the space of one model.
 *
 * @param model the model's id; compare only with vectors that carry the same
 */
public record QueryVector(String model, Embedding embedding) {}
