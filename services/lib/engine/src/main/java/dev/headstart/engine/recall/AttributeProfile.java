package dev.headstart.engine.recall;

import dev.headstart.engine.rows.Cells;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.FieldTable;
import dev.headstart.engine.rows.Slots;
import dev.headstart.model.filter.Field;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that products of one kind mostly have and other products mostly lack. A printer
 * has a print speed, and a "printer kit" has none.
 */
final class AttributeProfile {
  private final Corpus corpus;
  private final BitSet telling;
  private final float usual;

  /** By field number, how many products have each attribute; 0 for other fields. */
  private static final class Uses {
    final int[] products;

    private Uses(Corpus corpus) {
      Map<Field, FieldTable.Stored> fields = corpus.fields().fields();
      products =
          new int
              [fields.values().stream().mapToInt(FieldTable.Stored::number).max().orElse(-1) + 1];
      fields.forEach(
          (field, stored) ->
              products[stored.number()] = field instanceof Field.Attribute ? stored.products() : 0);
    }
  }

  private AttributeProfile(Corpus corpus, BitSet telling, int[] examples) {
    this.corpus = corpus;
    this.telling = telling;
    int[] counts = IntStream.of(examples).map(this::tellingIn).sorted().toArray();
    usual = Math.max(1, counts[counts.length / 2]);
  }

  /** Null unless the examples of the kind share enough such attributes. */
  static @Nullable AttributeProfile of(Corpus corpus, FixedBitSet examples) {
    int[] slots = Slots.of(examples);
    if (slots.length < Kinds.ESTABLISHED) {
      return null;
    }
    int[] inCatalogue = corpus.derived(Uses.class, Uses::new).products;
    int[] having = new int[inCatalogue.length];
    for (int slot : slots) {
      forEachField(corpus, slot, field -> having[field]++);
    }
    var telling = new BitSet();
    int others = Math.max(1, corpus.shown() - slots.length);
    for (int field = 0; field < having.length; field++) {
      if (inCatalogue[field] > 0
          && having[field] >= Kinds.TELLING_SHARE * slots.length
          && (float) having[field] / slots.length
              >= Kinds.TELLING_LIFT * (inCatalogue[field] - having[field]) / others) {
        telling.set(field);
      }
    }
    return telling.cardinality() < Kinds.ESTABLISHED
        ? null
        : new AttributeProfile(corpus, telling, slots);
  }

  /** Those of the rows that have far fewer of the attributes than is usual. */
  FixedBitSet lacking(FixedBitSet rows) {
    var lacking = new FixedBitSet(rows.length());
    IntStream.of(Slots.of(rows))
        .filter(slot -> tellingIn(slot) < Kinds.FEW_TELLING * usual)
        .forEach(lacking::set);
    return lacking;
  }

  private int tellingIn(int slot) {
    int[] count = {0};
    forEachField(corpus, slot, field -> count[0] += telling.get(field) ? 1 : 0);
    return count[0];
  }

  private static void forEachField(Corpus corpus, int slot, IntConsumer action) {
    Cells cells = Objects.requireNonNull(corpus.row(slot)).cells();
    for (int i = 0; i < cells.size(); i++) {
      if (i == 0 || cells.field(i) != cells.field(i - 1)) {
        action.accept(cells.field(i));
      }
    }
  }
}
