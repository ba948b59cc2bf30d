package dev.headstart.e2e.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two sites that hide their stock, and differ only in how much they have, answer alike. */
class HiddenStockTest {
  private static final String SETTINGS =
      """
      {"model": "none", "apis": ["elevate"], "hide_stock": true,
       "show_inventory": true, "facets": ["stock"], "elevate": {"private_key": "k1"},
       "sort_orders": [{"code": "plenty", "by": ["stock:desc"]}],
       "collections": [{"handle": "scarce", "filter": {"property": "stock", "operator": "lt", "values": [100]}}]}
      """;
  private static final String CATALOGUE =
      """
      {"id":"P1","title":"Mug","price":5,"stock":%1$d,"store_stock":{"north":%1$d}}
      {"id":"P2","title":"Jug","price":6,"stock":%2$d}
      {"id":"P3","title":"Cup","price":7,"stock":0}
      """;

  private static Elevate one;
  private static Elevate other;

  @BeforeAll
  static void load() {
    one = Elevate.create(SETTINGS, CATALOGUE.formatted(17, 4242));
    other = Elevate.create(SETTINGS, CATALOGUE.formatted(9191, 23));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all?stores=north&channels=ONLINE|STORE",
        "product-page?productKey=P1&notify=false",
        "export?locale=en&productRules=rule incl stock_number [100,infinity]",
        "export?locale=en"
      })
  void onElevate(String request) {
    assertAlike(one.send(request), other.send(request), "/market");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"facets\": [\"stock\"], \"retrieveFacetCount\": true, \"includeFacetRanges\": true}",
        "{\"filter_group\": {\"expressions\": [{\"property\": \"stock\", \"operator\": \"gt\", \"values\": [100]}]}}"
      })
  void onTheStorefrontApi(String body) {
    assertAlike(browse(one, "all", body), browse(other, "all", body), "/attributionToken");
  }

  @Test
  void theMerchantsOwnFiltersAndOrdersStillSeeTheNumbers() {
    assertThat(browse(one, "scarce", "{}").ids()).containsExactlyInAnyOrder("P1", "P3");
    assertThat(browse(one, "all", "{\"sort_order_code\": \"plenty\"}").ids())
        .containsExactly("P2", "P1", "P3");
    one.check("all", "stock: 1 1 0");
  }

  private static Reply browse(Elevate shop, String handle, String body) {
    return shop.site().storefront().post(TestSite.API + "/browse/" + handle, body);
  }

  private static void assertAlike(Reply first, Reply second, String differing) {
    assertThat(first.expect(200).body().replace(first.json().at(differing).asText(), ""))
        .isEqualTo(second.body().replace(second.json().at(differing).asText(), ""));
  }
}
