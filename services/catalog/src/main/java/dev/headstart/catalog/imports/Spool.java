package dev.headstart.catalog.imports;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.model.Json;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Room;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A feed's products on disk, by id, so that a file is known to be whole before any is written. */
final class Spool implements Closeable {
  private static final int BATCH_PRODUCTS = 256;
  private static final int BATCH_BYTES = 2 << 20;

  private record Place(long offset, int length) {}

  private final Path path;
  private final Room room;
  private final RandomAccessFile file;
  private final Map<String, Place> products = new LinkedHashMap<>();
  private final Map<String, Place> vectors = new HashMap<>();
  private long end;

  Spool(Path path, Room room) throws IOException {
    this.room = room;
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  void add(Product product) {
    products.put(product.id(), append(product));
  }

  /** Keeps vectors that were made for a product, in case it has to be written again. */
  void keep(String id, Part.Vectors made) {
    vectors.put(id, append(made));
  }

  boolean has(String id) {
    return products.containsKey(id);
  }

  boolean isEmpty() {
    return products.isEmpty();
  }

  /** Whether it holds more than a few single writes could. */
  boolean isLarge() {
    return end > BATCH_BYTES;
  }

  Optional<Product> product(String id) {
    return Optional.ofNullable(products.get(id)).map(place -> read(place, Product.class));
  }

  Optional<Part.Vectors> vectors(String id) {
    return Optional.ofNullable(vectors.get(id)).map(place -> read(place, Part.Vectors.class));
  }

  /** The ids in the file's order, in groups that each make a short transaction. */
  List<List<String>> batches() {
    var batches = new ArrayList<List<String>>();
    int bytes = 0;
    for (var entry : products.entrySet()) {
      if (batches.isEmpty() || batches.getLast().size() == BATCH_PRODUCTS || bytes > BATCH_BYTES) {
        batches.add(new ArrayList<>());
        bytes = 0;
      }
      batches.getLast().add(entry.getKey());
      bytes += entry.getValue().length();
    }
    return batches;
  }

  private Place append(Object value) {
    CatalogException.checkRoom(room.diskShortage(Need.GROWTH));
    CatalogException.checkRoom(room.heapShortage(Need.UPKEEP));
    byte[] json = Json.write(value);
    try {
      file.seek(end);
      file.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    end += json.length;
    return new Place(end - json.length, json.length);
  }

  private <T> T read(Place place, Class<T> type) {
    byte[] json = new byte[place.length()];
    try {
      file.seek(place.offset());
      file.readFully(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.read(json, type);
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(path);
  }
}
