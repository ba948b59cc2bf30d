package dev.headstart.engine.suggest;

import dev.headstart.model.product.Product;
import java.util.List;

/** The searches by which suggestions are checked against what shoppers can see now. */
public interface TrialSearches {
  /** Whether a query has results without having its spelling corrected. */
  boolean findsSomething(String query);

  /** Whether one product has all its words. An ordinary search would give some of them up. */
  boolean hasAllWords(String query);

  /**
   * Whether one product also has the words that a search only obeys, such as a denial or a price.
   * It may lack words such as "the".
   */
  boolean hasEveryWord(String query);

  /** The first products that a query finds. */
  List<Product> best(String query, int limit);

  /** The first products that have all its words. */
  List<Product> bestWithAllWords(String query, int limit);

  /** Some products whose titles hold these letters, in any case. */
  List<Product> titled(String letters, int limit);
}
