package dev.headstart.search.elevate;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.DecodedSize;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.shopper.Shopper;
import dev.headstart.model.signal.Visitor;
import dev.headstart.model.site.SoldOut;
import dev.headstart.model.site.dialect.ElevateSettings;
import dev.headstart.model.sort.Sort;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.Parameters;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The catalogue as one query sees it: in a market, with its prices and its stock. */
final class MarketView {
  private static final int MAX_NAMED = 200;

  private final SearchSession session;
  private final Visit visit;
  private final Consumer<String> prepareAhead;
  private final ProductGroupWriter cards;

  MarketView(SearchSession session, Visit visit, Consumer<String> prepareAhead) {
    this.session = session;
    this.visit = visit;
    this.prepareAhead = prepareAhead;
    List<String> stores = list("stores");
    cards =
        new ProductGroupWriter(
            viewpoint(stores),
            stores,
            list("presentCustom"),
            list("presentPrices"),
            session.settings().hideStock());
  }

  SearchSession session() {
    return session;
  }

  Visit visit() {
    return visit;
  }

  Parameters parameters() {
    return visit.parameters();
  }

  ProductGroupWriter cards() {
    return cards;
  }

  Visitor visitor() {
    return session.visitor(visit.customerKey());
  }

  ElevateSettings settings() {
    return requireNonNullElse(session.settings().elevate(), ElevateSettings.DEFAULT);
  }

  /** Reads rules with the site's meaning of {@code newness default}. */
  RuleFilters rules() {
    return new RuleFilters(session.schema(), Instant.now(), settings().newnessDays());
  }

  /** Starts preparing the query that the shopper is likeliest to search for next. */
  void prepareAhead(Subject.Query likeliest) {
    prepareAhead.accept(likeliest.text());
  }

  /** A request, in relevance order, for the products of this market that pass {@code filter}. */
  SearchRequestBuilder request(Filter filter) {
    // Elevate buries sold-out products under every sort, unless the site has chosen otherwise.
    SoldOut soldOut = session.settings().soldOut();
    return SearchRequestBuilder.builder()
        .filter(Filter.all(visit.market().filter(), filter))
        .sort(List.of(Sort.RELEVANCE))
        .soldOut(soldOut == SoldOut.DEMOTE ? SoldOut.LAST : soldOut)
        .viewpoint(cards.viewpoint())
        .shopper(shopper(List.of()));
  }

  Shopper shopper(List<String> cart) {
    return new Shopper(visit.customerKey(), Map.of("market", visit.market().id()), cart);
  }

  /** The items of a parameter that joins them with pipes. */
  List<String> list(String name) {
    return bounded(parameters().list(name, '|'), name);
  }

  static List<String> bounded(List<String> items, String name) {
    InvalidInputException.check(items.size() <= MAX_NAMED, name, "name at most " + MAX_NAMED);
    return items;
  }

  /** The products that {@code keys} name, directly or by a variant, each once. */
  List<Product> products(List<String> keys) {
    var byId = new LinkedHashMap<String, Product>();
    for (String key : keys) {
      session.budget().check();
      visit
          .productOrOwner(session.catalogue(), key)
          .filter(product -> byId.putIfAbsent(product.id(), product) == null)
          .ifPresent(product -> session.budget().hold(DecodedSize.of(product)));
    }
    return List.copyOf(byId.values());
  }

  private Viewpoint viewpoint(List<String> stores) {
    List<String> channels = list("channels");
    InvalidInputException.check(
        List.of("ONLINE", "STORE").containsAll(channels),
        "channels",
        "must be ONLINE, STORE or both");
    InvalidInputException.check(
        !channels.contains("STORE") || !stores.isEmpty(),
        "stores",
        "is required when channels names STORE");
    String priceList = parameters().text("priceId").orElse(null);
    InvalidInputException.check(
        priceList == null || session.schema().priceLists().contains(priceList),
        "priceId",
        "no product has the price list " + priceList);
    return new Viewpoint(
        priceList,
        channels.isEmpty() || channels.contains("ONLINE"),
        channels.isEmpty() || channels.contains("STORE") ? stores : List.of(),
        null);
  }
}
