package dev.headstart.e2e.govuk;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GovukTest {
  private static final String DOCUMENTS =
      """
      {"id":"d1","title":"Parking permit","description":"Apply online","url":"/d1","content_type":"page","tags":["cars","fees"],"attributes":{"format":"guide","organisations":[ROADS],"public_timestamp":"2031-01-10T09:00:00Z","popularity":50,"online":true,"cost":"low"}}
      {"id":"d2","title":"Allotment permit","description":"Rent a plot","url":"/d2","content_type":"page","tags":["fees"],"attributes":{"format":"guide","organisations":[PARKS],"public_timestamp":"2031-02-01T00:00:00Z","popularity":30,"online":false}}
      {"id":"d3","title":"Bridge closure","description":"Summer repairs","url":"d3","content_type":"article","tags":["cars"],"attributes":{"format":"news","organisations":[ROADS,PARKS],"public_timestamp":"2031-02-01T15:30:00Z","popularity":40,"document_type":"news_story"}}
      {"id":"d4","title":"Skip permit","description":"Request a skip","url":"/d4","tags":["fees"],"attributes":{"format":"form","organisations":[ROADS,WASTE],"public_timestamp":"2031-03-05T12:00:00Z","popularity":10}}
      {"id":"d5","title":"Compost tips","description":"Feed your soil","url":"/d5","attributes":{"format":"guide","popularity":20},"private_attributes":{"editor":"desk 4"}}
      {"id":"d6","title":"Draft permit","hidden":true,"attributes":{"format":"memo","organisations":[{"slug":"audit","title":"Quiet Audit"}]}}
      """
          .replace("PARKS", organisation("parks", "Green Spaces"))
          .replace("ROADS", organisation("roads", "Highways"))
          .replace("WASTE", organisation("waste", "Clean Streets"));

  private static TestSite town;

  @BeforeAll
  static void open() {
    town =
        Server.shared()
            .newSite("{\"apis\":[\"govuk\"],\"govuk\":{\"default_site\":true}}")
            .load(DOCUMENTS);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c=1                                                            | d1 d3 d2 d5 d4 | 5 |
      q=permit&order=title                                           | d2 d1 d4       | 3 |
      start=1&count=2                                                | d3 d2          | 5 |
      start=9                                                        | ''             | 5 |
      order=-public_timestamp                                        | d4 d3 d2 d1 d5 | 5 |
      filter_format[]=news&filter_format%5B%5D=form                  | d3 d4          | 2 |
      filter_format=Guide                                            | ''             | 0 |
      filter_organisations=roads&reject_tags=cars                    | d4             | 1 |
      filter_all_tags=cars&filter_all_tags=fees                      | d1             | 1 |
      reject_all_tags=cars&reject_all_tags=fees                      | d3 d2 d5 d4    | 4 |
      filter_any_tags=_MISSING&filter_any_tags=cars                  | d1 d3 d5       | 3 |
      reject_organisations=roads                                     | d2 d5          | 2 |
      filter_public_timestamp=from:2031-02-01,to:2031-02-01          | d3 d2          | 2 |
      filter_public_timestamp=to:2031-02-01+00:00                    | d1 d2          | 2 |
      count=0&facet_organisations=2                                  | ''             | 5 | roads=3 parks=2 (1, 3, 1)
      filter_format=news&facet_format=2                              | d3             | 1 | news=1 guide=3 (0, 3, 1)
      filter_format=news&facet_format=2,scope:all_filters            | d3             | 1 | news=1 (0, 1, 0)
      filter_tags=boats&facet_tags=1                                 | ''             | 0 | boats=0 fees=3 (1, 2, 1)
      count=0&facet_organisations=3,order:value.title                | ''             | 5 | waste=1 parks=2 roads=3 (1, 3, 0)
      count=0&aggregate_format=3                                     | ''             | 5 | guide=3 form=1 news=1 (0, 3, 0)
      filter_tags=fees&facet_format=1,examples:1,example_scope:global | d1 d2 d4      | 3 | guide=2 (0, 2, 1)
      filter_tags=fees&facet_format=1,examples:1,example_scope:query | d1 d2 d4       | 3 | guide=2 (0, 2, 1)
      count=1&fields=title,tags                                      | d1             | 5 |
      q=+&debug=x&ab_tests=y&boost_fields=z&suggest=other&count=1500 | d1 d3 d2 d5 d4 | 5 |
      q=%EF%BD%93%EF%BD%8B%EF%BD%89%EF%BD%90                         | d4             | 1 |
      q="parking+permit"                                             | d1             | 1 |
      start=900000                                                   | ''             | 5 |
      order=popularity&count=2                                       | d4 d5          | 5 |
      reject_tags=_MISSING                                           | d1 d3 d2 d4    | 4 |
      filter_format=news,form                                        | ''             | 0 |
      filter_online=false                                            | d2             | 1 |
      filter_public_timestamp=from:2031-02-01T17:30:00%2B02:00       | d3 d4          | 2 |
      reject_public_timestamp=from:2031-02-01&reject_public_timestamp=_MISSING | d1   | 1 |
      filter_link=/d2&filter_tags=[a`b]                              | ''             | 0 |
      count=0&facet_format=0                                         | ''             | 5 | (0, 3, 3)
      count=0&facet_format=2,order:count:-slug                       | ''             | 5 | news=1 form=1 (0, 3, 1)
      count=0&reject_format=form&facet_format=1,order:-count         | ''             | 4 | guide=3 form=1 (0, 3, 2)
      filter_format=memo&facet_online=5                              | ''             | 0 | (0, 0, 0)
      """)
  void finds(String query, String ids, int total, String facet) {
    JsonNode answer = search(query).ok();
    assertThat(String.join(" ", answer.required("results").findValuesAsText("_id"))).isEqualTo(ids);
    assertThat(answer.required("total").intValue()).isEqualTo(total);
    assertThat(
            answer
                .required(query.contains("aggregate_") ? "aggregates" : "facets")
                .valueStream()
                .map(GovukTest::describe)
                .findFirst()
                .orElse(null))
        .isEqualTo(facet);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      page=2                                   | Unexpected parameters: page
      q=a&q=b                                  | Too many values (2) for parameter "q" (must occur at most once)
      start=-1                                 | Invalid negative value "-1" for parameter "start" (expected positive integer)
      count=1501                               | Maximum result set size (as specified in 'count') is 1500
      order=-tags                              | "tags" is not a valid sort field
      fields=colour                            | Some requested fields are not valid return fields: ["colour"]
      filter_colour=red                        | "colour" is not a valid filter field
      filter_tags=cars&reject_any_tags=fees    | "tags" cannot be used in both a filter and a reject
      filter_public_timestamp=from:soon        | Invalid "from" value "soon" for parameter "public_timestamp" (expected ISO8601 date)
      facet_format=all                         | Invalid value "all" for first parameter for aggregate "format" (expected positive integer)
      facet_format=1,examples:1                | example_scope parameter must be set to 'query' or 'global' when requesting examples
      facet_format=1&aggregate_tags=1          | aggregates can not be used in conjuction with facets, please switch to using aggregates as facets are deprecated.
      x=1&order=y                              | "y" is not a valid sort field. Unexpected parameters: x
      count=x&start=900001&q=%FF               | Invalid unicode in query. Maximum result set start point (as specified in 'start') is 900000. Invalid value "x" for parameter "count" (expected positive integer)
      filter_public_timestamp=after:2031-01-01 | Invalid date filter parameter "after:" (expected "from:" or "to:")
      filter_public_timestamp=to:2031-02-30    | Invalid "to" value "2031-02-30" for parameter "public_timestamp" (expected ISO8601 date)
      filter_public_timestamp=to:2031-01-01&filter_public_timestamp=to:2031-01-02 | Too many values (2) for parameter "public_timestamp" (must occur at most once)
      filter_online=yes                        | online requires a boolean (true or false)
      reject_description=x&facet_public_timestamp=1 | "description" is not a valid reject field. "public_timestamp" is not a valid aggregate field
      facet_format=1&facet_format=2            | Too many values (2) for parameter "facet_format" (must occur at most once)
      facet_format=1,x                         | Invalid parameter "x" in aggregate "format"; must be of form "key:value"
      facet_format=1,scope:x,order:-y          | "x" is not a valid scope option in aggregate "format". "y" is not a valid sort option in aggregate "format"
      facet_format=1,a:1,b:2                   | Unexpected options in aggregate "format": a, b
      facet_format=1,examples:-1               | Invalid negative value "-1" for parameter "examples" in aggregate "format" (expected positive integer)
      facet_format=1,example_fields:a:b        | Some requested fields are not valid return fields: ["a", "b"] in parameter "example_fields" in aggregate "format"
      order=cost&fields=cost,editor&filter_cost=low&facet_editor=1 | "cost" is not a valid sort field. Some requested fields are not valid return fields: ["cost", "editor"]. "cost" is not a valid filter field. "editor" is not a valid aggregate field
      """)
  void refuses(String query, String error) {
    assertThat(search(query).expect(422).json().required("error").textValue()).isEqualTo(error);
  }

  @Test
  void aLongQueryIsCutAfterAWholeWord() {
    search("q=" + "a".repeat(800)).expect(200);
    // The second word starts within the 512 characters and ends beyond them.
    Reply cut = search("q=permit" + "+".repeat(500) + "allotment" + "+compost".repeat(40));
    assertThat(cut.ok()).isEqualTo(search("q=permit").ok());
  }

  @Test
  void theResponseHasEveryKey() {
    Reply reply = search("start=1&count=1");
    assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(reply.ok())
        .isEqualTo(
            Reply.json(
                """
        {"results":[{"title":"Bridge closure","link":"/d3","description":"Summer repairs","format":"news","public_timestamp":"2031-02-01T15:30:00Z",
          "organisations":[%s,%s],"_id":"d3","index":"%s","es_score":null,"document_type":"news_story","elasticsearch_type":"news_story"}],
         "total":5,"start":1,"offset":1,"facets":{},"aggregates":{},"spelling_suggestions":[],"suggested_queries":[],"suggested_autocomplete":[]}"""
                    .formatted(
                        organisation("roads", "Highways"),
                        organisation("parks", "Green Spaces"),
                        town.id())));
    assertThat(search("count=1&fields=title,tags").ok().at("/results/0").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "title", "tags", "_id", "index", "es_score", "document_type", "elasticsearch_type");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      facet_format=1                                                  | "guide"
      aggregate_format=1                                              | {"slug":"guide"}
      facet_organisations=1                                           | {"slug":"roads","title":"Highways","link":"/orgs/roads"}
      filter_format=news&filter_organisations=waste&facet_organisations=0 | {"slug":"waste","title":"Clean Streets","link":"/orgs/waste"}
      filter_organisations=audit&facet_organisations=0                | {"slug":"audit"}
      filter_tags=fees&facet_format=1,examples:1,example_scope:global | {"slug":"guide","example_info":{"total":3,"examples":[{"link":"/d1","title":"Parking permit"}]}}
      filter_tags=fees&facet_format=1,examples:1,example_scope:query  | {"slug":"guide","example_info":{"total":2,"examples":[{"link":"/d1","title":"Parking permit"}]}}
      q=allotment&facet_format=1,examples:5,example_scope:query,example_fields:tags | {"slug":"guide","example_info":{"total":1,"examples":[{"tags":["fees"]}]}}
      """)
  void writesAFacetsValue(String query, String value) {
    assertThat(search(query).ok().findValue("options").at("/0/value")).isEqualTo(Reply.json(value));
  }

  @Test
  void suggestsSpellingsAndCompletions() {
    JsonNode answer = search("q=permmit&suggest=spelling").ok();
    assertThat(List.of(answer.get("spelling_suggestions"), answer.get("suggested_queries")))
        .containsOnly(Reply.json("[\"permit\"]"));
    assertThat(
            search("q=skip+permmit&suggest=spelling_with_highlighting")
                .ok()
                .get("suggested_queries"))
        .hasToString("[{\"text\":\"skip permit\",\"highlighted\":\"skip <mark>permit</mark>\"}]");
    assertThat(
            search("q=comp&count=0&suggest=autocomplete")
                .ok()
                .at("/suggested_autocomplete/0")
                .asText())
        .startsWith("compost");
  }

  @Test
  void highlightsAndScoresTheMatches() {
    JsonNode result =
        search("q=skips&fields=title_with_highlighting,description_with_highlighting")
            .ok()
            .at("/results/0");
    assertThat(result.path("title_with_highlighting").asText())
        .isEqualTo("<mark>Skip</mark> permit");
    assertThat(result.path("description_with_highlighting").asText())
        .isEqualTo("Request a <mark>skip</mark>");
    assertThat(result.path("es_score").asDouble()).isPositive();
  }

  @Test
  void choosesTheSiteByPathThenHostThenDefault() {
    Http http = Server.shared().http();
    TestSite village =
        Server.shared()
            .newSite("{\"hosts\":[\"village.example\"]}")
            .load("{\"id\":\"v\",\"title\":\"Village hall\"}");
    String path = "/sites/" + village.id() + "/search.json";
    assertThat(http.get(path).expect(404).body()).isEqualTo("{\"error\":\"Unknown site\"}");
    village.admin().patch(village.path(""), "{\"apis\":[\"govuk\"]}").ok();
    eventually(() -> assertThat(index(http.get(path))).isEqualTo(village.id()));
    assertThat(index(http.with("Host", "Village.Example:8080").raw("GET", "/api/search.json", "")))
        .isEqualTo(village.id());
    assertThat(index(http.get("/search.json"))).isEqualTo(town.id());
  }

  @Test
  void aPreparedSearchIsAHitWithTheSameAnswerAndIsReported() {
    Reply hit = search("q=permit&search_id=" + town.prepareHit("permit"));
    Reply miss = search("q=permit");
    assertThat(List.of(hit.prepared(), miss.prepared())).containsExactly("hit", "miss");
    assertThat(hit.body()).isEqualTo(miss.body());
    search("q=bridge").ok();
    eventually(
        () ->
            assertThat(
                    town.admin()
                        .get(town.path("/reports"))
                        .ok()
                        .get("top_queries")
                        .findValuesAsText("query"))
                .contains("bridge"));
  }

  /** Run it longer with {@code -Dfuzz.rounds=N}. */
  @Test
  void anyRequestEndsInAResultOrA422() {
    List<String> names =
        List.of(
            "q",
            "start",
            "count",
            "order",
            "fields",
            "suggest",
            "filter_tags",
            "filter_all_organisations",
            "reject_format[]",
            "filter_public_timestamp",
            "filter_online",
            "facet_format",
            "facet_organisations",
            "facet_title",
            "facet_online",
            "aggregate_tags");
    List<String> pieces =
        List.of(
            "",
            "0",
            "3",
            "2147483647",
            "-",
            ",",
            ":",
            "+",
            "\"",
            "%",
            "%00",
            "%FF",
            "é",
            "[|]",
            "_MISSING",
            "true",
            "title",
            "popularity",
            "roads",
            "permit",
            "autocomplete",
            "description_with_highlighting",
            "from:",
            "to:",
            "2031-02-01",
            "T09:30",
            "Z",
            ",order:",
            "value.link",
            ",scope:all_filters",
            ",examples:9,example_scope:query",
            ",examples:2147483647,example_scope:global",
            ",example_fields:");
    Http untracked = Server.shared().http().with("X-Headstart-Untracked", "true");
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 150); seed++) {
      var random = new Random(seed);
      String query =
          random
              .ints(1 + random.nextInt(3), 0, names.size())
              .mapToObj(names::get)
              .map(
                  name ->
                      name
                          + "="
                          + (name.matches("(facet|aggregate).*") ? "2" : "")
                          + random
                              .ints(random.nextInt(4), 0, pieces.size())
                              .mapToObj(pieces::get)
                              .collect(Collectors.joining()))
              .collect(Collectors.joining("&"));
      assertThat(search(untracked, query).status()).as("seed %d: %s", seed, query).isIn(200, 422);
    }
  }

  private static Reply search(String query) {
    return search(Server.shared().http(), query);
  }

  private static Reply search(Http http, String query) {
    return http.raw("GET", "/sites/" + town.id() + "/search.json?" + query, "");
  }

  private static String index(Reply reply) {
    return reply.ok().at("/results/0/index").asText();
  }

  private static String describe(JsonNode facet) {
    return facet
            .required("options")
            .valueStream()
            .map(
                option ->
                    option.get("value").path("slug").asText(option.get("value").asText())
                        + "="
                        + option.get("documents")
                        + " ")
            .collect(Collectors.joining())
        + "(%s, %s, %s)"
            .formatted(
                facet.get("documents_with_no_value"),
                facet.get("total_options"),
                facet.get("missing_options"));
  }

  private static String organisation(String slug, String title) {
    return "{\"slug\":\"%s\",\"title\":\"%s\",\"link\":\"/orgs/%1$s\"}".formatted(slug, title);
  }
}
