package dev.headstart.platform.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class HeapTest {
  private static final int BATCH_BYTES = 64 << 20;

  @Test
  void anImportsWorkingMemoryDoesNotCountAgainstTheNextWrite() {
    var heap = new Heap(() -> 0);
    var batch = new AtomicReference<>(new byte[BATCH_BYTES]);
    System.gc();
    long wanted = heap.spare(Need.GROWTH) + BATCH_BYTES / 2;
    assertThat(heap.holds(Need.LARGE_IMPORT, wanted)).isFalse();

    batch.set(null);

    assertThat(heap.holds(Need.GROWTH, wanted)).isTrue();
    assertThat(heap.holds(Need.GROWTH, wanted + BATCH_BYTES)).isFalse();
  }
}
