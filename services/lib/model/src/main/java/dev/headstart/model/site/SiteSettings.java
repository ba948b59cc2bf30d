package dev.headstart.model.site;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.dialect.BloomreachSettings;
import dev.headstart.model.site.dialect.ElevateSettings;
import dev.headstart.model.site.dialect.FrosmoSettings;
import dev.headstart.model.site.dialect.GovukSettings;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a merchant can set for a site. Every part is optional.
 *
 * @param language an ISO 639-1 code
 * @param model the text model's name, or {@code none}; absent, the bundled one for English sites
 * @param visualModel the name of the text encoder in the space of the products' image vectors
 * @param imageModel the name of the model that embeds the products' pictures
 * @param apis the APIs without a secret that the site has switched on
 * @param hosts host names that choose this site on the APIs that name none
 * @param builtInSynonyms false switches off the everyday English synonyms
 * @param matchKinds false ranks by words and meaning alone, whatever kind of thing a query names
 * @param facets shown by the APIs whose requests name none, and the buckets of numeric facets
 * @param mergeFacetCase whether facets and filters take values that differ only in case as one
 * @param groupFacetColours whether facets and filters take a shade as its colour family
 * @param orderFacetSizes whether facets list sizes and figures from small to large
 * @param defaultSort the code of the order used when a request names none
 * @param fieldWeights by field name, in place of the default weights of text search
 * @param privateAttributes attributes never served, searched or filtered on, beside costs
 * @param attributeTypes attributes that exist, with their type, even while no product has them
 * @param showInventory whether the storefront API serves stock numbers
 * @param hideStock whether every API shows, filters, counts and sorts stock only as 1 or 0
 * @param blockedSuggestions words and phrases that no suggestion may hold
 * @param serverKeys secrets by which the shop's own servers vouch for the visitors that they report
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record SiteSettings(
    String language,
    @Nullable String model,
    @Nullable String visualModel,
    @Nullable String imageModel,
    List<Dialect> apis,
    List<String> hosts,
    List<String> markets,
    List<Store> stores,
    List<Synonym> synonyms,
    @Nullable Boolean builtInSynonyms,
    @Nullable Boolean matchKinds,
    List<KindCorrection> kinds,
    List<Rule> rules,
    List<SavedCollection> collections,
    List<Block> blocks,
    List<FacetSetting> facets,
    Integer maxFacetValues,
    boolean mergeFacetCase,
    boolean groupFacetColours,
    boolean orderFacetSizes,
    List<SortOrder> sortOrders,
    @Nullable String defaultSort,
    SoldOut soldOut,
    Map<String, Double> fieldWeights,
    List<String> privateAttributes,
    Map<String, FieldType> attributeTypes,
    boolean showInventory,
    boolean hideStock,
    List<String> blockedSuggestions,
    List<String> serverKeys,
    @Nullable String currency,
    @Nullable FrosmoSettings frosmo,
    @Nullable BloomreachSettings bloomreach,
    @Nullable GovukSettings govuk,
    @Nullable ElevateSettings elevate) {
  private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2}");
  private static final Pattern SERVER_KEY = Pattern.compile("[!-~]{16,200}");

  /** In place of a model's name, switches the model off. */
  public static final String NO_MODEL = "none";

  public static final SiteSettings DEFAULT = SiteSettingsBuilder.builder().build();

  /** The APIs that a site can switch on. */
  public enum Dialect {
    FROSMO,
    BLOOMREACH,
    GOVUK,
    ELEVATE
  }

  public SiteSettings {
    language = requireNonNullElse(language, "en");
    InvalidInputException.check(
        LANGUAGE.matcher(language).matches(), "language", "must be a two-letter code such as en");
    InvalidInputException.check(
        !isOn(visualModel) || !isOn(imageModel),
        "image_model",
        "cannot be used with visual_model, as their vectors are not comparable");
    apis = Frozen.list(apis);
    hosts = Frozen.list(hosts).stream().map(host -> host.toLowerCase(Locale.ROOT)).toList();
    markets = Frozen.list(markets);
    stores = unique(stores, Store::id, "stores", 10_000);
    synonyms = Frozen.list(synonyms);
    InvalidInputException.check(synonyms.size() <= 10_000, "synonyms", "use at most 10000");
    kinds = unique(kinds, KindCorrection::kind, "kinds", 2000);
    rules = unique(rules, Rule::id, "rules", 2000);
    collections = unique(collections, SavedCollection::handle, "collections", 2000);
    blocks = unique(blocks, Block::id, "blocks", 200);
    facets = unique(facets, FacetSetting::field, "facets", 200);
    maxFacetValues = requireNonNullElse(maxFacetValues, 100);
    InvalidInputException.check(
        maxFacetValues >= 1 && maxFacetValues <= 10_000, "max_facet_values", "use 1 to 10000");
    sortOrders = unique(sortOrders, SortOrder::code, "sort_orders", 100);
    checkSortCode(defaultSort, sortOrders, "default_sort");
    for (SavedCollection collection : collections) {
      checkSortCode(collection.defaultSort(), sortOrders, "collections.default_sort");
    }
    soldOut = requireNonNullElse(soldOut, SoldOut.DEMOTE);
    fieldWeights = Frozen.map(fieldWeights);
    InvalidInputException.check(
        fieldWeights.values().stream().allMatch(weight -> weight >= 0 && weight <= 100),
        "field_weights",
        "use 0 to 100");
    privateAttributes = Frozen.list(privateAttributes);
    attributeTypes = Frozen.map(attributeTypes);
    blockedSuggestions = Frozen.list(blockedSuggestions);
    InvalidInputException.check(
        blockedSuggestions.size() <= 10_000
            && blockedSuggestions.stream()
                .allMatch(text -> !text.isBlank() && text.length() <= 200),
        "blocked_suggestions",
        "use at most 10000, each of 1 to 200 characters");
    serverKeys = Frozen.list(serverKeys);
    InvalidInputException.check(
        serverKeys.size() <= 10 && serverKeys.stream().allMatch(SERVER_KEY.asMatchPredicate()),
        "server_keys",
        "use at most 10, each of 16 to 200 ASCII characters without spaces");
  }

  /** The built-in orders, then the site's own, which replace any of the same code. */
  public List<SortOrder> allSortOrders() {
    return withBuiltIn(sortOrders);
  }

  public Optional<SortOrder> sortOrder(String code) {
    return Stream.concat(sortOrders.stream(), SortOrder.BUILT_IN.stream())
        .filter(order -> order.code().equals(code))
        .findFirst();
  }

  public Optional<SavedCollection> collection(String handle) {
    return collections.stream()
        .filter(collection -> collection.handle().equals(handle))
        .findFirst();
  }

  /** Whether it names a text model. An English site that does not may still have the default. */
  public boolean namesModel() {
    return isOn(model);
  }

  public boolean hasImageModel() {
    return isOn(imageModel);
  }

  private static boolean isOn(@Nullable String model) {
    return model != null && !model.equals(NO_MODEL);
  }

  private static List<SortOrder> withBuiltIn(List<SortOrder> own) {
    var byCode = new LinkedHashMap<String, SortOrder>();
    Stream.concat(SortOrder.BUILT_IN.stream(), own.stream())
        .forEach(order -> byCode.put(order.code(), order));
    return List.copyOf(byCode.values());
  }

  private static void checkSortCode(@Nullable String code, List<SortOrder> own, String field) {
    if (code != null) {
      List<String> codes = withBuiltIn(own).stream().map(SortOrder::code).toList();
      InvalidInputException.check(codes.contains(code), field, "must be one of " + codes);
    }
  }

  private static <T> List<T> unique(
      @Nullable List<T> given, Function<T, String> key, String field, int most) {
    List<T> items = Frozen.list(given);
    InvalidInputException.check(items.size() <= most, field, "use at most " + most);
    var seen = new HashSet<String>();
    for (T item : items) {
      InvalidInputException.check(
          seen.add(key.apply(item)), field, key.apply(item) + " appears twice");
    }
    return items;
  }
}
