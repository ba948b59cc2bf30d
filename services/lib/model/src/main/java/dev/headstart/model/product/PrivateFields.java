package dev.headstart.model.product;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which attributes shoppers may never see: costs, margins and those a site names. */
public final class PrivateFields {
  private static final Pattern COST =
      Pattern.compile(
          "(variant|product|item|unit|supplier|vendor|landed|average|avg|standard|wc|wccog|cog|meta|metawccog|metaalgwccog)?(cost|costs|costprice|costperitem|costperunit|costofgoods?(sold)?|cogs(value)?)(usd|eur|gbp)?"
              + "|(purchase|purchasing|buy|buying|wholesale|supplier)(price|cost)|(gross|profit)?margin|markup|profit"
              + "|einkaufspreis|inkoopprijs|prixdachat");

  /** Far more than a real catalogue has. Names past it are judged afresh each time. */
  private static final int REMEMBERED_NAMES = 20_000;

  private final Set<String> named;
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

  /** {@code named} are the site's own private attribute names. */
  public PrivateFields(Collection<String> named) {
    this.named = named.stream().map(PrivateFields::fold).collect(Collectors.toSet());
  }

  /** Whether {@code name}, in any case or punctuation, is a usual name for a cost or margin. */
  public static boolean isCost(String name) {
    return COST.matcher(fold(name)).matches();
  }

  public boolean isPrivate(String name) {
    Boolean verdict = verdicts.get(name);
    if (verdict == null) {
      verdict = named.contains(fold(name)) || isCost(name);
      if (verdicts.size() < REMEMBERED_NAMES) {
        verdicts.put(name, verdict);
      }
    }
    return verdict;
  }

  /** The product as shoppers may see it. */
  public Product strip(Product product) {
    if (product.privateAttributes().isEmpty()
        && !holdsPrivate(product.attributes())
        && product.variants().stream().noneMatch(variant -> holdsPrivate(variant.attributes()))) {
      return product;
    }
    Product stripped =
        product.mapVariants(
            variant ->
                VariantBuilder.builder(variant).attributes(strip(variant.attributes())).build());
    return ProductBuilder.builder(stripped)
        .attributes(strip(product.attributes()))
        .privateAttributes(Map.of())
        .build();
  }

  private boolean holdsPrivate(Map<String, Value> attributes) {
    for (var attribute : attributes.entrySet()) {
      if (isPrivate(attribute.getKey())
          || !strip(attribute.getValue()).equals(attribute.getValue())) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Value> strip(Map<String, Value> attributes) {
    var kept = new LinkedHashMap<String, Value>();
    attributes.forEach(
        (name, value) -> {
          if (!isPrivate(name)) {
            kept.put(name, strip(value));
          }
        });
    return kept;
  }

  private Value strip(Value value) {
    return switch (value) {
      case Value.Struct(var fields) -> new Value.Struct(strip(fields));
      case Value.Many(var items) -> new Value.Many(items.stream().map(this::strip).toList());
      case Value.Text _, Value.Decimal _, Value.Flag _ -> value;
    };
  }

  private static String fold(String name) {
    var folded = new StringBuilder(name.length());
    name.codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
