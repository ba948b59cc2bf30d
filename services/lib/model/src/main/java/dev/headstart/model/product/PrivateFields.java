package dev.headstart.model.product;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which attributes shoppers may never see: costs, margins and those a site names. */
public final class PrivateFields {
  private static final Pattern COST = Pattern.compile(
      "(variant|product|item|unit|supplier|vendor|landed|average|avg|standard|wc|wccog|cog|meta|metawccog|metaalgwccog)?(cost|costs|costprice|costperitem|costperunit|costofgoods?(sold)?|cogs(value)?)(usd|eur|gbp)?"
          + "|(purchase|purchasing|buy|buying|wholesale|supplier)(price|cost)|(gross|profit)?margin|markup|profit"
          + "|einkaufspreis|inkoopprijs|prixdachat");

  private final Set<String> named;

  /** {@code named} are the site's own private attribute names. */
  public PrivateFields(Collection<String> named) {
    this.named = named.stream().map(PrivateFields::fold).collect(Collectors.toSet());
  }

  /** Whether {@code name}, in any case or punctuation, is a usual name for a cost or margin. */
  public static boolean isCost(String name) {
    return COST.matcher(fold(name)).matches();
  }

  public boolean isPrivate(String name) {
    String folded = fold(name);
    return named.contains(folded) || COST.matcher(folded).matches();
  }

  /** The product as shoppers may see it. */
  public Product strip(Product product) {
    Product stripped = product.mapVariants(variant -> VariantBuilder.builder(variant).attributes(strip(variant.attributes())).build());
    return ProductBuilder.builder(stripped).attributes(strip(product.attributes())).privateAttributes(Map.of()).build();
  }

  private Map<String, Value> strip(Map<String, Value> attributes) {
    var kept = new LinkedHashMap<String, Value>();
    attributes.forEach((name, value) -> {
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
    name.codePoints().filter(Character::isLetterOrDigit).map(Character::toLowerCase).forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
