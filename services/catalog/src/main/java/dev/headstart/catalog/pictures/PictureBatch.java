package dev.headstart.catalog.pictures;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.catalog.fetch.WebAddress;
import dev.headstart.catalog.writing.Amendment;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.catalog.writing.WritePlan;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PictureVector;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A few products, and the vectors of one model that are at hand for their pictures. */
final class PictureBatch {
  /** Makes a replace that has staged the product stage it again, with its new pictures. */
  private static final Amendment PICTURES =
      new Amendment.Partial("picture vectors", UnaryOperator.identity());

  private final String model;
  private final Map<String, List<String>> urlsByProduct = new LinkedHashMap<>();
  private final Map<String, PictureVector> byUrl = new HashMap<>();

  /** {@code spare} holds, by URL, vectors that the catalogue may lack. */
  PictureBatch(
      String model, List<String> ids, ProductStore catalogue, Map<String, PictureVector> spare) {
    this.model = model;
    for (String id : ids) {
      catalogue
          .stored(id)
          .filter(stored -> !stored.product().hidden())
          .ifPresent(
              stored -> {
                urlsByProduct.put(id, urls(stored.product()));
                stored.pictures().forEach(this::add);
              });
    }
    Set<String> lacking =
        ids.stream().flatMap(id -> lacking(id, Integer.MAX_VALUE)).collect(Collectors.toSet());
    if (!lacking.isEmpty()) {
      lacking.stream().flatMap(url -> Stream.ofNullable(spare.get(url))).forEach(this::add);
      catalogue.pictures().filter(picture -> lacking.contains(picture.url())).forEach(this::add);
    }
  }

  /** The pictures of a product that count, whether or not they can be fetched. */
  static List<String> urls(Product product) {
    return product.pictureUrls().limit(PictureBacklog.MOST_PICTURES).toList();
  }

  void add(PictureVector picture) {
    if (picture.model().equals(model)) {
      byUrl.putIfAbsent(picture.url(), picture);
    }
  }

  /** Those of a product's {@code leading} pictures that have to be fetched. */
  Stream<String> lacking(String id, int leading) {
    return urlsByProduct.getOrDefault(id, List.of()).stream()
        .limit(leading)
        .filter(url -> !byUrl.containsKey(url) && WebAddress.parse(url).isPresent());
  }

  /** Gives each product, as it is now, the vectors that there are of its pictures. */
  void writeTo(WritePlan draft) {
    urlsByProduct.keySet().forEach(id -> draft.get(id).ifPresent(live -> writeTo(draft, live)));
  }

  private void writeTo(WritePlan draft, EncodedProduct live) {
    Part.Vectors vectors = requireNonNullElse(live.vectors(), Part.Vectors.NO_TEXT);
    List<PictureVector> pictures =
        urls(live.product()).stream().flatMap(url -> Stream.ofNullable(byUrl.get(url))).toList();
    if (!pictures.equals(vectors.pictures())) {
      draft.put(EncodedProduct.of(live.product(), vectors.withPictures(pictures)));
      draft.note(live.product().id(), PICTURES);
    }
  }
}
