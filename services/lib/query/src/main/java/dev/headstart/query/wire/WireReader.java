package dev.headstart.query.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link WireWriter} wrote, in the same order. */
public final class WireReader {
  private final ByteBuffer in;

  private WireReader(ByteBuffer in) {
    this.in = in;
  }

  /** Empty unless the bytes are whole and unchanged. */
  public static Optional<WireReader> of(byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return length > 0 && in.getInt(length) == WireWriter.checksum(bytes, length)
        ? Optional.of(new WireReader(in))
        : Optional.empty();
  }

  public long number() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  public boolean flag() {
    return number() != 0;
  }

  public double decimal() {
    return in.getDouble();
  }

  public byte[] bytes() {
    byte[] bytes = new byte[(int) number()];
    in.get(bytes);
    return bytes;
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public List<String> texts() {
    return list(WireReader::text);
  }

  public <T> List<T> list(Function<WireReader, T> read) {
    var items = new ArrayList<T>();
    for (long left = number(); left > 0; left--) {
      items.add(read.apply(this));
    }
    return items;
  }

  public <T> @Nullable T optional(Function<WireReader, T> read) {
    return flag() ? read.apply(this) : null;
  }
}
