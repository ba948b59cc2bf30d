package dev.headstart.model.site.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VendorSettingsTest {
  private static SiteSettings parse(String json) throws IOException {
    return Json.parse(Json.MAPPER.readTree(json), SiteSettings.class);
  }

  @Test
  void savedPagesAndWidgetsSurviveStorage() throws IOException {
    SiteSettings settings =
        parse(
            """
        {"bloomreach": {"facet_version": "3.0", "widgets": [{"id": "w", "algorithm": "bought_together"}]},
         "elevate": {"pages": [{"id": "/Sale/", "product_rules": "rule  incl product_key {\\"P2\\" \\"P1\\"} rule incl newness default",
           "primary_list": false, "recommendation_lists": [{"id": "top", "algorithm": "TOP_PRODUCTS"}], "seo": {"page_title": "Sale"}}]}}
        """);

    assertThat(Json.read(Json.write(settings), SiteSettings.class)).isEqualTo(settings);
    assertThat(settings.elevate().page("sale").orElseThrow().productRules().handpicked())
        .contains(List.of("P2", "P1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"elevate": {"pages": [{"id": "a", "product_rules": "rule incl"}]}} | elevate.pages[0].product_rules: expected product_key
      {"elevate": {"pages": [{"id": "a", "product_rules": "rule incl newness 7d"}]}} | elevate.pages[0].product_rules: the first rule must list
      {"elevate": {"pages": [{"id": "a", "product_rules": "rule excl product_key {\\"P1\\"}"}]}} | elevate.pages[0].product_rules: the first rule must list
      {"elevate": {"pages": [{"id": "a", "product_rules": "rule incl product_key {\\"P1\\"} incl newness 7d"}]}} | elevate.pages[0].product_rules: the first rule must list
      {"elevate": {"pages": [{"id": "/a"}, {"id": "/A/"}]}} | elevate.pages: /A/ appears twice
      {"elevate": {"pages": [{"id": "a", "recommendation_lists": [{"id": "r", "limit": 101}]}]}} | elevate.pages[0].recommendation_lists[0].limit: use 0 to 100
      {"elevate": {"newness_days": 0}} | elevate.newness_days: must be 1 or more
      {"elevate": {"private_key": ""}} | elevate.private_key: must not be blank
      {"bloomreach": {"facet_version": "2"}} | bloomreach.facet_version: must be
      {"bloomreach": {"widgets": [{"id": "w"}, {"id": "w"}]}} | bloomreach.widgets: use at most 200, each with its own id
      """)
  void refusesBadSettingsWhenTheyAreSaved(String json, String message) {
    assertThatThrownBy(() -> parse(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(message);
  }
}
