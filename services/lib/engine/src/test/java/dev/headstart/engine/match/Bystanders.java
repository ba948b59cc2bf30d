package dev.headstart.engine.match;

import dev.headstart.engine.TestShop;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Variant;
import dev.headstart.model.product.VariantBuilder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A catalogue of things that no test asks for, to search among. */
final class Bystanders {
  private static final List<String> BRANDS =
      List.of(
          "Ambrel",
          "Corvane",
          "Dunmarch",
          "Elstow",
          "Halvard",
          "Juniper Row",
          "Marlowe",
          "Tessaly");
  private static final List<String> QUALITIES =
      List.of(
          "Compact",
          "Deluxe",
          "Folding",
          "Heritage",
          "Outdoor",
          "Portable",
          "Rustic",
          "Steel",
          "Glass",
          "Red",
          "Cotton",
          "Wall");
  private static final List<String> THINGS =
      List.of(
          "Aquarium Pump",
          "Bird Feeder",
          "Chess Set",
          "Dartboard",
          "Easel",
          "Fishing Reel",
          "Golf Umbrella",
          "Hamster Wheel",
          "Ice Skates",
          "Jam Funnel",
          "Kite",
          "Ladder",
          "Mailbox",
          "Napkin Ring",
          "Origami Book",
          "Peg Board",
          "Quilting Ruler",
          "Rain Gauge",
          "Sundial",
          "Thermometer",
          "Ukulele Tuner",
          "Vase",
          "Wheelbarrow",
          "Yoga Block",
          "Zipper Pouch");

  private Bystanders() {}

  static List<Product> products(int count) {
    var random = new Random(7);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              String brand = BRANDS.get(random.nextInt(BRANDS.size()));
              String thing = THINGS.get(random.nextInt(THINGS.size()));
              String title =
                  "%s %s %s %s"
                      .formatted(
                          brand,
                          QUALITIES.get(random.nextInt(QUALITIES.size())),
                          thing,
                          i % 3 == 0
                              ? (char) ('A' + i % 26) + "" + (200 + i)
                              : 11 + i % 40 + " cm");
              Variant variant =
                  VariantBuilder.builder(TestShop.variant("v", 100.0 + i, 1))
                      .sku("BY-" + (52_000 + i))
                      .build();
              return TestShop.product("other-" + i, title)
                  .brand(brand)
                  .productType(thing)
                  .variants(List.of(variant))
                  .build();
            })
        .toList();
  }
}
