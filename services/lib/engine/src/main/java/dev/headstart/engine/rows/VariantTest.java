package dev.headstart.engine.rows;

/** A compiled filter. One search uses it, on one thread. */
@FunctionalInterface
public interface VariantTest {
  VariantTest ALWAYS = (_, _) -> true;

  boolean passes(Row row, int variant);

  default boolean passesAny(Row row) {
    for (int variant = 0; variant < row.variants(); variant++) {
      if (passes(row, variant)) {
        return true;
      }
    }
    return false;
  }
}
