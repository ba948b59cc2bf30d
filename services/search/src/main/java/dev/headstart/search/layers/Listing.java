package dev.headstart.search.layers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.ResultPage;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.SavedCollection;
import dev.headstart.model.sort.Sort;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.JsonWriter;
import dev.headstart.search.SearchSession;
import dev.headstart.search.layers.render.CardCache;
import dev.headstart.search.layers.render.Pick;
import dev.headstart.search.layers.render.Presentation;
import dev.headstart.search.layers.render.Results;
import dev.headstart.storefront.StorefrontError;
import dev.headstart.storefront.body.DynamicLinking;
import dev.headstart.storefront.body.ListingBody;
import dev.headstart.storefront.body.ProductRef;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Answers one call to a route that lists products or documents. */
final class Listing {
  private static final List<String> CONTENT_TYPES = List.of("article", "page");

  private final SearchSession session;
  private final CardCache cards;
  private final ListingBody body;
  private final String requestId;
  private final Translation translation;

  Listing(SearchSession session, CardCache cards, ListingBody body, String requestId) {
    this.session = session;
    this.cards = cards;
    this.body = body;
    this.requestId = requestId;
    this.translation = new Translation(body, session.catalogue());
  }

  SearchSession session() {
    return session;
  }

  ListingBody body() {
    return body;
  }

  Translation translation() {
    return translation;
  }

  Reply search(Subject.Query query) {
    return products(translation.request(List.of()).subject(query), _ -> {});
  }

  Reply photo(Subject.Photo photo) {
    return products(translation.request(List.of()).subject(photo), _ -> {});
  }

  Reply browse(String handle) {
    List<DynamicLinking.Link> links =
        body.dynamicLinking() == null ? List.of() : body.dynamicLinking().products();
    List<SearchRequest.Pin> pins =
        links.stream()
            .map(link -> new SearchRequest.Pin(translation.idOf(link.product()), link.position()))
            .toList();
    return products(
        translation.request(List.of()).collection(collection(handle)).pins(pins), _ -> {});
  }

  Reply similar(String id) {
    Product product =
        session
            .catalogue()
            .product(translation.idOf(new ProductRef(id)))
            .filter(found -> found.contentType() == null)
            .orElseThrow(() -> StorefrontError.notFound("product"));
    return products(
        translation.request(List.of()).subject(new Subject.Similar(List.of(product.id()))),
        _ -> {});
  }

  Reply facets(String handle) {
    var plan = new FacetPlan(body, session.settings(), session.schema());
    SearchResult result =
        session.search(
            translation
                .request(List.of())
                .collection(collection(handle))
                .facets(plan.requests())
                .offset(0)
                .limit(0)
                .build());
    return reply(
        json -> {
          plan.write(json, result.facets());
          Meta.of(session, body, result, plan.labels()).writeTo(json);
        });
  }

  Reply content(Subject.Query query) {
    String type = body.contentType();
    InvalidInputException.check(
        type == null || CONTENT_TYPES.contains(type), "content_type", "use article or page");
    SearchRequestBuilder request =
        translation.request(
            type == null ? List.of() : List.of(Filter.is(Field.Core.CONTENT_TYPE, type)));
    // The site's default order is one of products.
    if (body.sortOrderCode() == null) {
      request.sort(List.of(Sort.RELEVANCE));
    }
    SearchResult result =
        session.search(
            request.subject(query).scope(SearchRequest.Scope.CONTENT).hideRulesOnly(true).build());
    return reply(
        json -> {
          json.writeStringField("query", query.text());
          json.writeStringField("contentType", type);
          Results.writeContent(json, result.hits(), body.explain());
          writePaging(json, result.total());
          Meta.of(session, body, result, Map.of()).writeTo(json);
        });
  }

  /** The handle, if there is such a collection. */
  String collection(String handle) {
    if (!isCollection(handle)) {
      throw StorefrontError.notFound("collection");
    }
    return handle;
  }

  boolean isCollection(String handle) {
    return handle.equals(SavedCollection.ALL)
        || session.settings().collection(handle).isPresent()
        || session.schema().category(handle).isPresent();
  }

  /** Searches, and writes the listing with the route's {@code ownFields} at its end. */
  Reply products(SearchRequestBuilder unfinished, JsonWriter ownFields) {
    var plan = new FacetPlan(body, session.settings(), session.schema());
    var how =
        new Presentation(
            session.site(),
            session.schema(),
            unfinished.viewpoint(),
            Pick.of(body.attributes()),
            body.explain());
    SearchRequest request =
        unfinished
            .facets(plan.requests())
            .form(CardCache.suits(how) ? ResultPage.Form.REFERENCES : ResultPage.Form.HITS)
            .build();
    SearchResult result = session.search(request);
    session.record(request, result, requestId);
    boolean redirected = result.redirect() != null;
    return reply(
        json -> {
          writeResults(json, redirected ? new ResultPage.Hits(List.of()) : result.page(), how);
          writePaging(json, redirected ? 0 : result.total());
          plan.write(json, redirected ? List.of() : result.facets());
          json.writeStringField("attributionToken", requestId);
          Meta.of(session, body, result, plan.labels()).writeTo(json);
          ownFields.writeTo(json);
        });
  }

  private void writeResults(JsonGenerator json, ResultPage page, Presentation how)
      throws IOException {
    switch (page) {
      case ResultPage.Hits(var hits) -> Results.writeProducts(json, hits, how);
      case ResultPage.References(var references) ->
          Results.writeCards(json, cards.of(references, session, how, body.attributes()));
    }
  }

  private void writePaging(JsonGenerator json, int total) throws IOException {
    json.writeNumberField("totalResults", total);
    json.writeNumberField("page", body.page());
    json.writeNumberField("totalPages", Math.ceilDiv(total, body.limit()));
    json.writeNumberField("resultsPerPage", body.limit());
  }

  private Reply reply(JsonWriter fields) {
    return session.reply(
        json -> {
          json.writeStartObject();
          fields.writeTo(json);
          json.writeEndObject();
        });
  }
}
