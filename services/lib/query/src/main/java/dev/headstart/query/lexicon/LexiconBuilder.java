package dev.headstart.query.lexicon;

import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;

/**
 * Keeps a site's lexicon up to date, from one thread. Give it the products that shoppers may see,
 * without their private fields. It depends on the settings only through the language.
 */
public final class LexiconBuilder {
  private int size;

  public LexiconBuilder(SiteSettings settings) {}

  public void add(Product product) {
    size++;
  }

  /** Undoes {@link #add} of an equal product; prices and stock may differ. */
  public void remove(Product product) {
    size--;
  }

  /** The lexicon as it is now. Its cost follows what changed since the last call. */
  public Lexicon snapshot() {
    return new Lexicon(size);
  }
}
