package dev.headstart.search;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import dev.headstart.model.Json;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes a response straight to bytes, with no tree in between. */
public final class JsonBody {
  private static final int FIRST_BLOCK_BYTES = 8192;

  /** Writes one whole JSON value. {@code writeObject} gives the model's JSON form. */
  @FunctionalInterface
  public interface Writer {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonBody() {}

  public static byte[] write(Writer writer) {
    var bytes = new ByteArrayBuilder(FIRST_BLOCK_BYTES);
    try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
      writer.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
