package dev.headstart.storefront.body;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.Frozen;
import dev.headstart.model.filter.Filter;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body of prepare and of every route that lists products. Absent lists are empty, and absent
 * objects have their defaults. The fields from {@code searchId} to {@code contentType} belong to
 * one route each, and those after them are Headstart's own.
 */
public record ListingBody(
    @Size(max = 200, message = "Use at most 200.") List<String> attributes,
    @JsonProperty("filter_group") Filter filter,
    @Valid @Nullable Pagination pagination,
    @Size(max = MAX_FACETS, message = "Use at most " + MAX_FACETS + ".") List<String> facets,
    boolean retrieveFacetCount,
    boolean includeFacetRanges,
    @Valid @Nullable Identity identity,
    @Valid @Nullable RequestContext context,
    @Valid @Nullable TuningBody tuning,
    @JsonProperty("sort_order_code") @Nullable String sortOrderCode,
    @Size(max = 50, message = "Use at most 50.") List<@Valid SelectedOption> defaultSelectedOptions,
    boolean forceHideOutOfStock,
    @JsonProperty("search_id") @Nullable String searchId,
    @JsonProperty("image_id") @Nullable String imageId,
    @JsonProperty("image_data") @Nullable String imageData,
    @Valid @Nullable DynamicLinking dynamicLinking,
    @JsonProperty("anchor_id") @Nullable ProductRef anchorId,
    @JsonProperty("anchor_handle") @Nullable String anchorHandle,
    @Size(max = 1000, message = "Use at most 1000.") List<ProductRef> excludeProductIds,
    @JsonProperty("content_type") @Nullable String contentType,
    boolean asTyped,
    boolean explain,
    boolean multiSelect,
    @Size(max = MAX_FACETS, message = "Use at most " + MAX_FACETS + ".")
        Map<String, List<Double>> facetBuckets,
    @Size(max = MAX_FACETS, message = "Use at most " + MAX_FACETS + ".")
        Map<String, String> facetSearch,
    @Nullable String priceList,
    @Size(max = 100, message = "Use at most 100.") List<String> stores,
    @Nullable Boolean online,
    @Valid @Nullable Coordinates location,
    @Nullable String market,
    @Nullable String widget) {
  /** The most facet codes in a request, before wildcards are expanded. */
  public static final int MAX_FACETS = 100;

  public ListingBody {
    attributes = Frozen.list(attributes);
    filter = requireNonNullElse(filter, Filter.EVERYTHING);
    facets = Frozen.list(facets);
    defaultSelectedOptions = Frozen.list(defaultSelectedOptions);
    excludeProductIds = Frozen.list(excludeProductIds);
    facetBuckets = Frozen.map(facetBuckets);
    facetSearch = Frozen.map(facetSearch);
    stores = Frozen.list(stores);
  }

  public int page() {
    return pagination == null || pagination.page() == null ? 1 : pagination.page();
  }

  public int limit() {
    return pagination == null || pagination.limit() == null
        ? Pagination.DEFAULT_LIMIT
        : pagination.limit();
  }

  public @Nullable String visitorId() {
    return identity == null ? null : identity.visitorId();
  }

  /** An option value that the variant shown should have. Some callers say {@code name}. */
  public record SelectedOption(
      @JsonAlias("name") @NotBlank(message = "Is required.") String optionCode,
      @NotNull(message = "Is required.") String value) {}
}
