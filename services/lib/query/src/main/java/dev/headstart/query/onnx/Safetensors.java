package dev.headstart.query.onnx;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.headstart.model.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Where each tensor lies in a folder's {@value #FILE}. Only its header is read. */
public final class Safetensors {
  public static final String FILE = "model.safetensors";

  private static final int LARGEST_HEADER = 16 << 20;

  /** A tensor of 32-bit floats, by its place in the file. */
  record Tensor(List<Long> shape, long offset, long length) {}

  private record Entry(String dtype, List<Long> shape, List<Long> dataOffsets) {}

  private final Map<String, Entry> entries;
  private final long dataStart;
  private final long size;

  Safetensors(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    size = Files.size(file);
    try (InputStream in = Files.newInputStream(file)) {
      var start = ByteBuffer.wrap(in.readNBytes(Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      long length = size < Long.BYTES ? 0 : start.getLong();
      if (length <= 0 || length > LARGEST_HEADER) {
        throw new IOException(FILE + " is not a safetensors file");
      }
      entries = Json.MAPPER.readValue(in.readNBytes((int) length), new TypeReference<>() {});
      dataStart = Long.BYTES + length;
    }
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  Tensor tensor(String name) {
    Entry entry = entries.get(name);
    if (entry == null || !"F32".equals(entry.dtype())) {
      throw new IllegalArgumentException(FILE + " has no 32-bit weights named " + name);
    }
    long from = dataStart + entry.dataOffsets().getFirst();
    long to = dataStart + entry.dataOffsets().getLast();
    if (to > size) {
      throw new IllegalArgumentException(FILE + " is cut short");
    }
    return new Tensor(entry.shape(), from, to - from);
  }
}
