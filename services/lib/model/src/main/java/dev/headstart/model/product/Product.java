package dev.headstart.model.product;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product, or with a {@code contentType} a document that is not for sale. Make one with {@code
 * ProductBuilder.builder()}; only id and title are required.
 *
 * @param description as the merchant wrote it, possibly HTML
 * @param contentType null for a product; else {@code article}, {@code page} or the site's own type
 * @param hidden a draft or unpublished product: stored, never shown
 * @param privateAttributes stored and exported, never served, searched or filtered on
 * @param variants never empty: a product without any gets one that has the product's id
 * @param markets where it is sold; empty means everywhere
 * @param imageVector in the space of the site's visual model; empty without one
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record Product(
    String id,
    String title,
    @Nullable String description,
    @Nullable String brand,
    @Nullable String productType,
    @Nullable String handle,
    @Nullable String url,
    @Nullable String contentType,
    boolean hidden,
    List<Category> categories,
    List<String> tags,
    List<Image> images,
    Map<String, Value> attributes,
    Map<String, Value> privateAttributes,
    List<Variant> variants,
    List<String> markets,
    Map<String, View> views,
    @Nullable Instant createdAt,
    @Nullable Instant updatedAt,
    @Nullable Instant publishedAt,
    List<Float> imageVector) {
  public static final int MAX_ID_LENGTH = 512;
  public static final int MAX_VARIANTS = 2048;

  public Product {
    id = checkId(id, "id");
    title = InvalidInputException.requireText(title, "title");
    categories = Frozen.list(categories);
    tags = Frozen.list(tags);
    images = Frozen.list(images);
    attributes = Frozen.map(attributes);
    privateAttributes = Frozen.map(privateAttributes);
    variants = Frozen.list(variants);
    if (variants.isEmpty()) {
      variants = List.of(VariantBuilder.builder().id(id).build());
    }
    InvalidInputException.check(
        variants.size() <= MAX_VARIANTS, "variants", "a product has at most " + MAX_VARIANTS);
    var seen = new HashSet<String>();
    for (Variant variant : variants) {
      if (!seen.add(variant.id())) {
        throw new InvalidInputException("variants", "two variants have the id " + variant.id());
      }
    }
    markets = Frozen.list(markets);
    views = Frozen.map(views);
    imageVector = Frozen.list(imageVector);
    InvalidInputException.check(
        imageVector.size() <= 4096 && imageVector.stream().allMatch(Float::isFinite),
        "image_vector",
        "must be at most 4096 finite numbers");
  }

  static String checkId(@Nullable String id, String field) {
    String present = InvalidInputException.requireText(id, field);
    InvalidInputException.check(
        present.length() <= MAX_ID_LENGTH,
        field,
        "is longer than " + MAX_ID_LENGTH + " characters");
    return present;
  }

  public String handleOrId() {
    return handle != null ? handle : id;
  }

  public @Nullable String imageUrl() {
    return images.isEmpty() ? null : images.getFirst().url();
  }

  /** The addresses of its pictures, and then of its variants' pictures, each once. */
  public Stream<String> pictureUrls() {
    return Stream.concat(
            images.stream().map(Image::url),
            variants.stream().flatMap(variant -> Stream.ofNullable(variant.imageUrl())))
        .distinct();
  }

  /** The same product with each variant changed. */
  public Product mapVariants(UnaryOperator<Variant> change) {
    return ProductBuilder.builder(this).variants(variants.stream().map(change).toList()).build();
  }

  /** The same product with the offer that {@code offers} gives for each variant. */
  public Product withOffers(Function<Variant, Offer> offers) {
    return mapVariants(
        variant -> VariantBuilder.builder(variant).offer(offers.apply(variant)).build());
  }
}
