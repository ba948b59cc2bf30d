package dev.headstart.query.embed;

import static java.util.Objects.requireNonNullElse;

/**
 * How to run a text model, which a folder's optional {@code model.json} can say.
 *
 * @param pooling how token vectors become one vector, for models that do not do so themselves
 * @param queryPrefix put before every query, as the E5 family needs
 * @param passagePrefix put before every product text
 */
record ModelConfig(Pooling pooling, String queryPrefix, String passagePrefix) {
  static final ModelConfig PLAIN = new ModelConfig(Pooling.MEAN, "", "");

  enum Pooling {
    MEAN,
    CLS,
    LAST
  }

  ModelConfig {
    pooling = requireNonNullElse(pooling, Pooling.MEAN);
    queryPrefix = requireNonNullElse(queryPrefix, "");
    passagePrefix = requireNonNullElse(passagePrefix, "");
  }
}
