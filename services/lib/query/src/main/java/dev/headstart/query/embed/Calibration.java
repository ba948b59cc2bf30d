package dev.headstart.query.embed;

import dev.headstart.model.stored.Embedding;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Fits a text model to the thresholds for meaning, by what it makes of a few fixed texts.
 *
 * <p>A model puts the texts that it does not understand close together, so nonsense would find the
 * products with the oddest titles. A query therefore loses what it has in common with random
 * letters, and only the rest of it counts: of nonsense, little is left.
 */
final class Calibration {
  /** Things with nothing in common, which show how low a model's cosines go. */
  private static final List<String> UNRELATED =
      List.of(
          "wool socks",
          "garden hose",
          "laser printer",
          "olive oil",
          "brake pads",
          "lipstick",
          "chess board",
          "roof tiles");

  /** Each gives one direction of nonsense. */
  private static final List<String> ALPHABETS =
      List.of("abcdefghijklmnopqrstuvwxyz", "bcdfghjklmnpqrstvwxz", "あいうえおかきくけこさしすせそなにぬねのまみむめも");

  private static final int WORDS_OF_EACH = 12;

  /** Of unit length, and at nearly right angles to each other. */
  private final List<float[]> nonsense = new ArrayList<>();

  private final Scale amongProducts;
  private final Scale scale;

  /** {@code fitted} is for the model on which the thresholds were set. */
  Calibration(Embedder model, boolean fitted) {
    var random = new Random(1);
    for (String alphabet : fitted ? List.<String>of() : ALPHABETS) {
      List<Embedding> words =
          Stream.generate(() -> word(alphabet, random))
              .limit(WORDS_OF_EACH)
              .map(model::query)
              .toList();
      nonsense.add(unit(Embedding.of(sense(Vectors.mean(words)))));
    }
    List<Embedding> passages = UNRELATED.stream().map(model::passage).toList();
    List<Embedding> queries = UNRELATED.stream().map(model::query).toList();
    List<float[]> products = passages.stream().map(Calibration::unit).toList();
    List<float[]> senses = queries.stream().map(this::sense).toList();
    amongProducts = Scale.between(meanProduct(products, products, false), 1);
    scale =
        Scale.between(meanProduct(senses, products, false), meanProduct(senses, products, true));
  }

  QueryVector apply(String model, Embedding query) {
    if (nonsense.isEmpty()) {
      return new QueryVector(model, query, scale, amongProducts);
    }
    float[] sense = sense(query);
    float length = (float) Math.sqrt(dot(sense, sense));
    return new QueryVector(
        model,
        Embedding.of(sense),
        new Scale(scale.offset(), scale.gain() * length),
        amongProducts);
  }

  /** What is left of a unit vector without its parts along the directions of nonsense. */
  private float[] sense(Embedding embedding) {
    float[] rest = unit(embedding);
    for (float[] direction : nonsense) {
      float part = dot(rest, direction);
      for (int i = 0; i < rest.length; i++) {
        rest[i] -= part * direction[i];
      }
    }
    return rest;
  }

  /** Of each first vector with the second one in the same place, or else with all the others. */
  private static float meanProduct(List<float[]> first, List<float[]> second, boolean samePlace) {
    float sum = 0;
    int count = 0;
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < second.size(); j++) {
        if ((i == j) == samePlace) {
          sum += dot(first.get(i), second.get(j));
          count++;
        }
      }
    }
    // Rounded, so that the last bits of another processor's arithmetic do not show.
    return Math.round(100 * sum / count) / 100f;
  }

  private static String word(String alphabet, Random random) {
    var word = new StringBuilder();
    random
        .ints(4 + random.nextInt(8), 0, alphabet.length())
        .forEach(n -> word.append(alphabet.charAt(n)));
    return word.toString();
  }

  private static float[] unit(Embedding embedding) {
    float[] unit = new float[embedding.values().length];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = embedding.values()[i] * embedding.inverseNorm();
    }
    return unit;
  }

  /** Lucene's differs in its last bits from one processor to another. */
  private static float dot(float[] first, float[] second) {
    float sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
