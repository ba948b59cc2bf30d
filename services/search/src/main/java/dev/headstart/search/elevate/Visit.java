package dev.headstart.search.elevate;

import dev.headstart.engine.Searchable;
import dev.headstart.model.product.Product;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.platform.http.Call;
import dev.headstart.search.SearchCall;
import dev.headstart.search.dialect.Parameters;
import dev.headstart.search.dialect.VendorJson;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Who is calling, in which market, and whether what they do is recorded. */
final class Visit {
  private final Call call;
  private final Parameters parameters;
  private final Market market;
  private final String customerKey;
  private final String sessionKey;
  private final boolean notify;

  Visit(Call call, Parameters parameters, Market market) {
    this.call = call;
    this.parameters = parameters;
    this.market = market;
    customerKey = parameters.required("customerKey");
    sessionKey = parameters.required("sessionKey");
    notify = parameters.flag("notify", true);
  }

  Parameters parameters() {
    return parameters;
  }

  Market market() {
    return market;
  }

  String customerKey() {
    return customerKey;
  }

  Optional<String> referer() {
    return Optional.ofNullable(call.header("Referer")).filter(url -> !url.isBlank());
  }

  SearchCall searchCall() {
    SearchCall tracked = SearchCall.of(market.site(), call);
    return notify ? tracked : tracked.untracked();
  }

  /** An id that is the same whenever this session does the same thing. */
  String idOf(String action, String subject) {
    return UUID.nameUUIDFromBytes(
            VendorJson.write(List.of(market.site().id(), customerKey, sessionKey, action, subject)))
        .toString();
  }

  /** An event of this visitor, now, with an id of its own. */
  ShopperEventBuilder event(ShopperEvent.Type type) {
    return ShopperEventBuilder.builder()
        .id(UUID.randomUUID().toString())
        .site(market.site().id())
        .type(type)
        .at(Instant.now())
        .visitorId(customerKey);
  }

  /** The product of this key, or with a variant of this key, if it is sold in the market. */
  Optional<Product> productOrOwner(Searchable catalogue, String key) {
    return product(catalogue, key).or(() -> owner(catalogue, key));
  }

  Optional<Product> product(Searchable catalogue, String key) {
    return catalogue.product(key).filter(market::sells);
  }

  Optional<Product> owner(Searchable catalogue, String variantKey) {
    return catalogue.idsByVariantId(variantKey).stream()
        .flatMap(id -> product(catalogue, id).stream())
        .findFirst();
  }
}
