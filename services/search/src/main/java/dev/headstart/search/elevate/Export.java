package dev.headstart.search.elevate;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.shopper.Shopper;
import dev.headstart.model.site.SoldOut;
import dev.headstart.model.site.dialect.ElevateSettings;
import dev.headstart.model.site.dialect.productrules.ProductRules;
import dev.headstart.model.sort.Sort;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.sites.Secrets;
import dev.headstart.search.Scroll;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.dialect.Attributes;
import dev.headstart.search.dialect.Failure;
import dev.headstart.search.dialect.Parameters;
import dev.headstart.search.dialect.VendorJson;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;

/** The export of a market's product groups, streamed in order of key from one snapshot. */
final class Export {
  private final SearchDispatcher searches;

  private record Group(String key, String brand, String department, List<Item> products) {}

  private record Item(
      String key,
      String title,
      String url,
      String description,
      List<ProductGroup.VariantCard> variants) {}

  private record Order(Market market, String locale, Scroll products) {}

  Export(SearchDispatcher searches) {
    this.searches = searches;
  }

  /** A caller without a key learns nothing, not even whether {@code market} exists. */
  Uni<Reply> answer(Call call, Parameters parameters, Supplier<Market> chosen) {
    String key = call.header("Api-Key");
    if (key == null) {
      throw Failure.rejection(403, "The Api-Key header is required");
    }
    Market market = chosen.get();
    ElevateSettings settings =
        requireNonNullElse(market.site().settings().elevate(), ElevateSettings.DEFAULT);
    if (settings.privateKey() == null || !Secrets.matches(settings.privateKey(), key)) {
      throw Failure.rejection(403, "Invalid Api-Key");
    }
    long limit = parameters.whole("limit", Long.MAX_VALUE);
    InvalidInputException.check(limit >= 0, "limit", "must not be negative");

    return searches.run(
        SearchCall.of(market.site(), call).untracked(),
        session -> {
          ProductRules rules =
              parameters
                  .text("productRules")
                  .map(text -> ProductRules.parse(text, "productRules"))
                  .orElse(null);
          SearchRequest request =
              SearchRequestBuilder.builder()
                  .filter(
                      Filter.all(
                          market.filter(),
                          new RuleFilters(session.schema(), Instant.now(), settings.newnessDays())
                              .of(rules)))
                  .sort(List.of(new Sort.ByField(Field.Core.ID, false)))
                  .soldOut(SoldOut.SHOW)
                  .shopper(new Shopper(null, Map.of("market", market.id()), List.of()))
                  .build();
          return reply(
              new Order(
                  market,
                  parameters.text("locale").orElse(session.settings().language()),
                  session.scroll(request, limit)),
              call);
        });
  }

  private Reply reply(Order order, Call call) {
    if (!requireNonNullElse(call.header("Accept-Encoding"), "").contains("gzip")) {
      return Reply.streamed(200, Reply.JSON, out -> write(order, out));
    }
    return Reply.streamed(
            200,
            Reply.JSON,
            out -> {
              var packed = new GZIPOutputStream(out);
              write(order, packed);
              packed.finish();
            })
        .withHeader("Content-Encoding", "gzip");
  }

  /** Leaves the JSON unfinished if it fails, so that a part is never taken for the whole. */
  private void write(Order order, OutputStream out) throws IOException {
    JsonGenerator json = VendorJson.MAPPER.createGenerator(out);
    ProductGroupWriter cards = ProductGroupWriter.plain(order.market().site().settings());
    json.writeStartObject();
    json.writeStringField("market", order.market().id());
    json.writeStringField("locale", order.locale());
    json.writeArrayFieldStart("productGroups");
    order
        .products()
        .forEach(
            product ->
                json.writeRawValue(VendorJson.MAPPER.writeValueAsString(group(product, cards))));
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
  }

  private static Group group(Product product, ProductGroupWriter cards) {
    var item =
        new Item(
            product.id(),
            product.title(),
            ProductGroupWriter.link(product),
            ProductGroupWriter.description(product).orElse(""),
            cards.variants(product, null));
    return new Group(
        product.id(),
        requireNonNullElse(product.brand(), ""),
        Attributes.of(product, "department").map(Value::text).orElse(""),
        List.of(item));
  }
}
