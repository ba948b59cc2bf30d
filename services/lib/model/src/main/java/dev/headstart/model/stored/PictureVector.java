package dev.headstart.model.stored;

/**
 * The embedding of one of a product's pictures.
 *
 * @param model the id of the model that made it
 * @param url where the picture was fetched from, so that it is never fetched again
 */
public record PictureVector(String model, String url, Embedding vector) {}
