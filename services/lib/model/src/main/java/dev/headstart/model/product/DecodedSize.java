package dev.headstart.model.product;

import java.util.Collection;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Roughly the bytes of heap that a decoded product takes, going by the parts that can be large. */
public final class DecodedSize {
  /** A small object and the entry that refers to it. */
  private static final int OBJECT = 64;

  private DecodedSize() {}

  public static long of(Product product) {
    return text(product.title())
        + text(product.description())
        + text(product.url())
        + sum(product.tags(), DecodedSize::text)
        + sum(product.images(), image -> text(image.url()) + text(image.alt()))
        + sum(product.views().values(), view -> text(view.title()) + text(view.url()))
        + values(product.attributes())
        + sum(product.variants(), DecodedSize::variant);
  }

  private static long variant(Variant variant) {
    return text(variant.id())
        + text(variant.title())
        + text(variant.imageUrl())
        + sum(variant.options().values(), DecodedSize::text)
        + values(variant.attributes());
  }

  private static long values(Map<String, Value> values) {
    return sum(values.values(), DecodedSize::value);
  }

  private static long value(Value value) {
    return switch (value) {
      case Value.Text(var text) -> text(text);
      case Value.Many(var items) -> sum(items, DecodedSize::value);
      case Value.Struct(var fields) -> values(fields);
      case Value.Decimal _, Value.Flag _ -> OBJECT;
    };
  }

  private static long text(@Nullable String text) {
    return text == null ? 0 : OBJECT + text.length();
  }

  private static <T> long sum(Collection<T> parts, ToLongFunction<T> size) {
    long bytes = OBJECT;
    for (T part : parts) {
      bytes += size.applyAsLong(part);
    }
    return bytes;
  }
}
