package dev.headstart.engine;

import dev.headstart.model.search.Hit;
import dev.headstart.model.stored.Detail;
import java.util.UUID;

/**
 * A way to write a hit as text that depends on nothing but its product and the variant shown. A row
 * keeps its last short card, which spares the next search the decoding and writing of its product.
 */
public interface CardStyle {
  /** Differs between any two styles that could write one hit differently. */
  UUID id();

  /** How much of a product {@link #write} reads. */
  Detail detail();

  String write(Hit hit);
}
