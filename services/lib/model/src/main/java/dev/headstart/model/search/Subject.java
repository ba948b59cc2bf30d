package dev.headstart.model.search;

import java.util.List;

/** What decides the match set, before any filter. */
public sealed interface Subject {
  Subject EVERYTHING = new Everything();

  /** All of the catalogue. */
  record Everything() implements Subject {}

  /** What a shopper typed. With {@code asTyped}, spelling is not corrected. */
  record Query(String text, boolean asTyped) implements Subject {
    /** In characters, of which an emoji is one. */
    public static final int MAX_LENGTH = 512;

    /** Whether a text is short enough to be a query. */
    public static boolean fits(String text) {
      return text.codePointCount(0, text.length()) <= MAX_LENGTH;
    }
  }

  /** What looks like a photo, given as the values of its embedding by the site's image model. */
  record Photo(byte[] vector) implements Subject {}

  /** Products like these, which are themselves left out. Unknown ids add nothing. */
  record Similar(List<String> productIds) implements Subject {
    public Similar {
      productIds = List.copyOf(productIds);
    }
  }

  /** Products that shoppers put in one cart with these, which are themselves left out. */
  record BoughtWith(List<String> productIds) implements Subject {
    public BoughtWith {
      productIds = List.copyOf(productIds);
    }
  }

  /** These products, with relevance in this order. Unknown ids are passed over. */
  record Listed(List<String> productIds) implements Subject {
    public Listed {
      productIds = List.copyOf(productIds);
    }
  }
}
