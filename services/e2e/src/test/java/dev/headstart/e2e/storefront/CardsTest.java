package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.storefront.Shops.browse;
import static dev.headstart.e2e.storefront.Shops.each;
import static dev.headstart.e2e.storefront.Shops.open;
import static dev.headstart.e2e.storefront.Shops.where;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.TestSite;
import org.junit.jupiter.api.Test;

/** A result that was written for one call is never served to a call that should see another. */
class CardsTest {
  private static final String CUP =
      """
      [{id: 'cup', title: 'Tasse "à thé" 🍵', views: {trade: {title: 'Boxed'}}, description: '%s',
        variants: [{id: 'red', price: 9, stock: 4, options: {Color: 'Red'}, price_lists: {trade: {price: 7}}},
                   {id: 'blue', price: 11, stock: 2, options: {Color: 'Blue'}}]}]
      """
          .formatted("Long".repeat(300));
  private static final String PRICE = "attributes: ['first_or_matched_variant.price']";

  @Test
  void followsTheAttributesThePriceListAndTheVariant() {
    TestSite shop = open("{}", CUP);

    assertTwice(shop, "attributes: ['title']", "/title", "Tasse \"à thé\" 🍵");
    assertTwice(shop, "attributes: ['title'], priceList: 'trade'", "/title", "Boxed");
    assertTwice(shop, "attributes: ['body_html']", "/body_html", "Long".repeat(300));
    assertTwice(shop, PRICE, "/first_or_matched_variant/price", "9.00");
    assertTwice(
        shop,
        PRICE + ", " + where("options.color eq ['Blue']"),
        "/first_or_matched_variant/price",
        "11.00");
  }

  @Test
  void followsAChangeOfPriceOrSettings() {
    TestSite shop = open("{}", CUP);
    String stock = "attributes: ['first_or_matched_variant.inventory_quantity']";

    assertTwice(shop, PRICE, "/first_or_matched_variant/price", "9.00");
    shop.admin()
        .post(shop.path("/offers"), "{\"offers\": [{\"variant_id\": \"red\", \"price\": 8}]}")
        .ok();
    assertTwice(shop, PRICE, "/first_or_matched_variant/price", "8.00");

    shop.configure("{\"show_inventory\": true}");
    assertTwice(shop, stock, "/first_or_matched_variant/inventory_quantity", "4");
    shop.configure("{\"show_inventory\": false}");
    assertTwice(shop, stock, "/first_or_matched_variant/inventory_quantity", "");
  }

  @Test
  void followsACategoryThatStopsBeingALeaf() {
    TestSite shop = open("{}", "[{id: 'cup', title: 'Cup', categories: ['Kitchen']}]");
    String leaf = "attributes: ['category.is_leaf'], " + where("id eq ['cup']");

    assertTwice(shop, leaf, "/category/is_leaf", "true");
    shop.load("{\"id\": \"pan\", \"title\": \"Pan\", \"categories\": [\"Kitchen > Pans\"]}");
    assertTwice(shop, leaf, "/category/is_leaf", "false");
  }

  private static void assertTwice(TestSite shop, String fields, String pointer, String expected) {
    for (int call = 0; call < 2; call++) {
      assertThat(each(browse(shop, "{" + fields + "}"), pointer)).containsExactly(expected);
    }
  }
}
