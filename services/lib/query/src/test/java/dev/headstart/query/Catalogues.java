package dev.headstart.query;

import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.lexicon.LexiconBuilder;
import java.util.stream.Stream;

/** Small lexicons for tests. */
public final class Catalogues {
  private Catalogues() {}

  public static Product product(String title) {
    return ProductBuilder.builder().id(title).title(title).build();
  }

  public static Lexicon lexicon(String... titles) {
    var builder = new LexiconBuilder(SiteSettings.DEFAULT);
    Stream.of(titles).map(Catalogues::product).forEach(builder::add);
    return builder.snapshot();
  }
}
