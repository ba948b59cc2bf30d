package dev.headstart.benchmark.data;

import dev.headstart.model.product.Product;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Distinct, seeded queries made from a catalogue's titles. None is handed out twice. */
public final class Queries {
  private static final Pattern NOT_A_WORD = Pattern.compile("[^a-z0-9]+");

  private final List<Product> products;
  private final Random random = new Random(20);
  private final Set<String> used = new HashSet<>();

  public Queries(List<Product> products) {
    this.products = products;
  }

  /** Distinct sentences that name no kind of product, as only those go to the expander. */
  public static Stream<String> needs() {
    return Stream.of("today", "at home", "at work", "at night", "in winter", "abroad", "outdoors")
        .flatMap(
            when ->
                Stream.of("I", "we", "they", "you", "children", "students", "guests", "parents")
                    .flatMap(
                        who ->
                            Stream.of("listen", "write", "draw", "relax", "talk", "learn", "sing")
                                .map(
                                    act ->
                                        "something so that " + who + " can " + act + " " + when)));
  }

  public List<String> next(int count) {
    return Stream.generate(this::make)
        .filter(query -> query.length() > 2 && used.add(query))
        .limit(count)
        .toList();
  }

  /**
   * A brand and a kind of thing, the kind alone, or some words of a title; one in ten has a typo.
   */
  private String make() {
    List<String> words =
        NOT_A_WORD
            .splitAsStream(
                products.get(random.nextInt(products.size())).title().toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    List<String> plain =
        words.stream()
            .filter(word -> word.length() > 2 && word.chars().allMatch(Character::isLetter))
            .toList();
    if (plain.isEmpty()) {
      return "";
    }
    String query =
        switch (random.nextInt(4)) {
          case 0 -> words.getFirst() + " " + span(plain, 1);
          case 1 -> span(words, 2 + random.nextInt(2));
          default -> span(plain, 1 + random.nextInt(3));
        };
    return random.nextInt(10) == 0 && query.length() > 5
        ? new StringBuilder(query).deleteCharAt(1 + random.nextInt(query.length() - 2)).toString()
        : query;
  }

  private String span(List<String> words, int length) {
    int start = random.nextInt(Math.max(1, words.size() - length + 1));
    return String.join(" ", words.subList(start, Math.min(words.size(), start + length)));
  }
}
