package dev.headstart.model.stored;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.headstart.model.Json;
import dev.headstart.model.product.Product;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** The stored form of a {@link Part}: a format version byte, a type byte, then JSON. */
public final class PartCodec {
  public static final byte FORMAT = 1;
  private static final int HEADER = 2;
  private static final ObjectMapper OUTLINES =
      Json.lenient(JsonFactory.builder().build()).addMixIn(Product.class, Outline.class).build();

  /**
   * Offers are keyed by variant id. Jackson copies its table of names for every document with a new
   * one, which made decoding five times slower. Price lists and stores still share their names.
   */
  private static final ObjectMapper OFFERS =
      Json.lenient(
              JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build())
          .addModule(new SimpleModule().addKeyDeserializer(String.class, new SharedKeys()))
          .build();

  private static final class SharedKeys extends KeyDeserializer {
    @Override
    public String deserializeKey(String key, DeserializationContext context) {
      return key.intern();
    }
  }

  @JsonIgnoreProperties({"description", "attributes", "private_attributes", "image_vector"})
  private interface Outline {}

  private PartCodec() {}

  public static byte[] encode(Part part) {
    byte type =
        switch (part) {
          case Part.Content _ -> 'c';
          case Part.Removed _ -> 'r';
          case Part.Offers _ -> 'o';
          case Part.Vectors _ -> 'v';
        };
    byte[] json = Json.write(part);
    return ByteBuffer.allocate(HEADER + json.length).put(FORMAT).put(type).put(json).array();
  }

  public static Part decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length, Detail.WHOLE);
  }

  /**
   * Reads what {@link #encode} wrote.
   *
   * @throws IllegalStateException if a later version wrote it
   */
  public static Part decode(byte[] bytes, int offset, int length, Detail detail) {
    if (length < HEADER || bytes[offset] != FORMAT) {
      throw new IllegalStateException(
          "A product record is not in format "
              + FORMAT
              + "; a later version of Headstart may have written it");
    }
    Class<? extends Part> type =
        switch (bytes[offset + 1]) {
          case 'c' -> Part.Content.class;
          case 'r' -> Part.Removed.class;
          case 'o' -> Part.Offers.class;
          case 'v' -> Part.Vectors.class;
          default ->
              throw new IllegalStateException(
                  "A product record is of the unknown type " + bytes[offset + 1]);
        };
    ObjectMapper mapper =
        type == Part.Offers.class ? OFFERS : detail == Detail.OUTLINE ? OUTLINES : Json.MAPPER;
    try {
      return mapper.readValue(bytes, offset + HEADER, length - HEADER, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
