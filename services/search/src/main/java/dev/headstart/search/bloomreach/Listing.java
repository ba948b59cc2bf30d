package dev.headstart.search.bloomreach;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.shopper.Shopper;
import dev.headstart.model.site.Location;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.sort.Sort;
import dev.headstart.search.dialect.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What search and widget calls share: a page of documents, its order, view and location. */
final class Listing {
  private static final int MAX_START = 10_000;
  private static final int MAX_ROWS = 200;
  private static final int MAX_QUERY_LENGTH = 300;
  private static final int MAX_QUERY_WORDS = 30;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Parameters parameters;
  private final int start;
  private final int rows;
  private final Viewpoint viewpoint;
  private final Docs docs;

  /** The {@code response} of a reply. */
  record Page(int numFound, int start, List<Map<String, Object>> docs) {}

  /** Documents have the fields that {@code fieldList} names, or else {@code usualFields}. */
  Listing(Parameters parameters, String fieldList, List<String> usualFields) {
    this.parameters = parameters;
    long askedStart = parameters.whole("start", 0);
    long askedRows = parameters.whole("rows", 10);
    InvalidInputException.check(askedRows >= 0, "", "rows should be >=0");
    InvalidInputException.check(askedStart >= 0, "", "start should be >=0");
    InvalidInputException.check(
        askedStart <= MAX_START && askedRows <= MAX_ROWS,
        "",
        "Pagination limit exceeded: requested start "
            + askedStart
            + ", rows "
            + askedRows
            + ". Max start "
            + MAX_START
            + ", rows "
            + MAX_ROWS);
    start = (int) askedStart;
    rows = (int) askedRows;
    viewpoint =
        new Viewpoint(
            parameters.text("view_id").orElse(null),
            true,
            List.of(),
            parameters.text("ll").map(Listing::location).orElse(null));
    List<String> named = Docs.fields(parameters, fieldList);
    InvalidInputException.check(
        named.isEmpty() || named.contains("pid"), fieldList, "must contain pid");
    docs = new Docs(named.isEmpty() ? usualFields : named, viewpoint);
  }

  /** The text of a query parameter, within Bloomreach's limits. */
  static String query(Parameters parameters, String name) {
    String text = parameters.required(name);
    InvalidInputException.check(
        text.codePointCount(0, text.length()) <= MAX_QUERY_LENGTH,
        name,
        "is longer than " + MAX_QUERY_LENGTH + " characters");
    InvalidInputException.check(
        SPACES.splitAsStream(text.strip()).count() <= MAX_QUERY_WORDS,
        name,
        "has more than " + MAX_QUERY_WORDS + " words");
    return text;
  }

  /** A text search, or everything for {@code *}. */
  static Subject keywords(Parameters parameters, String name) {
    String text = query(parameters, name);
    return text.strip().equals("*")
        ? Subject.EVERYTHING
        : new Subject.Query(
            text, parameters.text("query.spellcorrect").filter("off"::equals).isPresent());
  }

  /** Whether the site has rules for this widget alone. */
  static boolean curated(SiteSettings settings, String widget) {
    return settings.rules().stream().anyMatch(rule -> widget.equals(rule.when().widget()));
  }

  /** A request for this page, in {@code usualOrder} unless the call has a {@code sort}. */
  SearchRequestBuilder request(FeedFields fields, Filters filters, List<Sort> usualOrder) {
    List<Sort> sort = Sorts.read(parameters, fields);
    boolean byDistance =
        filters.fields().anyMatch(Core.STORE_DISTANCE::equals)
            || sort.stream()
                .anyMatch(
                    key -> key instanceof Sort.ByField by && by.field() == Core.STORE_DISTANCE);
    InvalidInputException.check(
        !byDistance || viewpoint.location() != null,
        "ll",
        "is required to filter or sort on " + FeedFields.STORE);
    return SearchRequestBuilder.builder()
        .filter(filters.always())
        .selections(filters.selections())
        .sort(sort.isEmpty() ? usualOrder : sort)
        .offset(start)
        .limit(rows)
        .viewpoint(viewpoint)
        .shopper(Shopper.of(Tracking.visitorId(parameters).orElse(null)));
  }

  Page page(SearchResult result) {
    return new Page(result.total(), start, docs.of(result.hits()));
  }

  private static Location location(String text) {
    double[] degrees =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(part -> Scalars.number(part.strip()))
            .toArray();
    InvalidInputException.check(
        degrees.length == 2 && Math.abs(degrees[0]) <= 90 && Math.abs(degrees[1]) <= 180,
        "ll",
        "must be latitude,longitude, within -90 to 90 and -180 to 180");
    return new Location(degrees[0], degrees[1]);
  }
}
