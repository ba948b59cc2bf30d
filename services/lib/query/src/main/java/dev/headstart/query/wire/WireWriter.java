package dev.headstart.query.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes values one after the other, without names, for {@link WireReader}. */
public final class WireWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1024);

  /** Takes one byte for each seven bits. */
  public WireWriter number(long number) {
    long rest = number;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7F) | 0x80);
    }
    out.write((int) rest);
    return this;
  }

  public WireWriter flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  public WireWriter decimal(double decimal) {
    out.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(decimal).array());
    return this;
  }

  public WireWriter bytes(byte[] bytes) {
    number(bytes.length).out.writeBytes(bytes);
    return this;
  }

  public WireWriter text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  public WireWriter texts(List<String> texts) {
    return list(texts, WireWriter::text);
  }

  public <T> WireWriter list(List<T> items, BiConsumer<WireWriter, T> write) {
    number(items.size());
    items.forEach(item -> write.accept(this, item));
    return this;
  }

  public <T> WireWriter optional(@Nullable T value, BiConsumer<WireWriter, T> write) {
    return list(value == null ? List.of() : List.of(value), write);
  }

  /** What was written, followed by its checksum. */
  public byte[] toBytes() {
    byte[] body = out.toByteArray();
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .put(body)
        .putInt(checksum(body, body.length))
        .array();
  }

  static int checksum(byte[] bytes, int length) {
    var crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
