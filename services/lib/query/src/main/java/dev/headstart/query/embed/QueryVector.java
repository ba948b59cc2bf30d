package dev.headstart.query.embed;

import dev.headstart.model.stored.Embedding;

/**
 * A query in the space of one model.
 *
 * @param model the model's id; compare only with vectors that carry the same
 * @param scale for the cosine of this vector and a product's
 * @param amongProducts for the cosine of two products' vectors
 */
public record QueryVector(String model, Embedding embedding, Scale scale, Scale amongProducts) {
  /** A vector whose cosines are taken as they are. */
  public static QueryVector unscaled(String model, Embedding embedding) {
    return new QueryVector(model, embedding, Scale.NONE, Scale.NONE);
  }

  /** A vector of the same model that stands for products, and not for a query. */
  public QueryVector ofProducts(Embedding mean) {
    return new QueryVector(model, mean, amongProducts, amongProducts);
  }

  /** A cosine with this vector, on the default model's scale. */
  public float similarity(float cosine) {
    return scale.apply(cosine);
  }

  /** How close a product's vector of the same model is. */
  public float similarity(Embedding other) {
    return similarity(Vectors.cosine(embedding, other));
  }
}
