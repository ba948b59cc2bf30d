package dev.headstart.query.onnx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.store.ByteBuffersDataOutput;

/** One Protocol Buffers message, written field by field. A field written again is a list. */
final class Proto {
  private static final int VARINT = 0;
  private static final int DELIMITED = 2;
  private static final int FIXED_32 = 5;

  private final ByteBuffersDataOutput out = new ByteBuffersDataOutput();

  /** {@code value} must not be negative. */
  Proto whole(int field, long value) {
    return varint(field << 3 | VARINT).varint(value);
  }

  Proto real(int field, float value) {
    varint(field << 3 | FIXED_32).out.writeInt(Float.floatToIntBits(value));
    return this;
  }

  Proto bytes(int field, byte[] value) {
    varint(field << 3 | DELIMITED).varint(value.length).out.writeBytes(value);
    return this;
  }

  Proto text(int field, String value) {
    return bytes(field, value.getBytes(UTF_8));
  }

  Proto message(int field, Proto value) {
    return bytes(field, value.encoded());
  }

  byte[] encoded() {
    return out.toArrayCopy();
  }

  private Proto varint(long value) {
    try {
      out.writeVLong(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }
}
