package dev.headstart.local.eval;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.headstart.local.eval.PhotoSet.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** How well photos, and the names of categories, find the products of a loaded {@link PhotoSet}. */
record PhotoEvaluation(PhotoSet set, EvalSite site, Figures out) {
  private record Category(String name, double precision) {}

  void printPhotos() throws IOException, InterruptedException {
    if (set.photos().isEmpty()) {
      return;
    }
    var places = new ArrayList<Integer>();
    for (Picture photo : set.photos()) {
      places.add(site.byPhoto(Files.readAllBytes(photo.file())).placeOf(photo.product()));
    }
    out.print("%nPhotos that find their product, of %d", places.size());
    for (int most : List.of(1, 5, Ranking.DEPTH)) {
      long found = places.stream().filter(place -> place > 0 && place <= most).count();
      out.print("  in the first %-2d %5.1f%%", most, 100.0 * found / places.size());
    }
  }

  /** Every category counts the same, however many products it has. */
  void printCategories(int worst) throws IOException, InterruptedException {
    Map<String, Set<String>> products =
        set.catalogue().stream()
            .collect(
                groupingBy(Picture::category, TreeMap::new, mapping(Picture::product, toSet())));
    products.values().removeIf(ids -> ids.size() < LabelledFeed.FEWEST_PRODUCTS);
    if (products.isEmpty()) {
      return;
    }
    var categories = new ArrayList<Category>();
    for (Map.Entry<String, Set<String>> category : products.entrySet()) {
      Set<String> right = category.getValue();
      categories.add(
          new Category(
              category.getKey(), site.byPictures(category.getKey()).shareOf(right, right.size())));
    }
    out.print(
        "%nPrecision at 10 from the pictures alone, over %d categories: %.1f%%",
        categories.size(),
        100 * categories.stream().mapToDouble(Category::precision).average().orElseThrow());
    categories.stream()
        .filter(category -> category.precision() < 1)
        .sorted(Comparator.comparingDouble(Category::precision))
        .limit(worst)
        .forEach(
            category -> out.print("  %3.0f%%  %s", 100 * category.precision(), category.name()));
  }
}
