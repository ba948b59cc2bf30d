package dev.headstart.search.layers;

import static dev.headstart.model.InvalidInputException.check;
import static dev.headstart.model.InvalidInputException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.model.InvalidInputException;
import dev.headstart.query.pictures.PictureDecoder;
import dev.headstart.query.pictures.Thumbnails;
import java.awt.Rectangle;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A photo as a caller sent it, in the field {@code field}. Reading one takes a while. */
record SentPhoto(String field, byte[] file, @Nullable Rectangle crop) {
  private static final List<String> CROP = List.of("crop_x", "crop_y", "crop_width", "crop_height");

  /** A cropping tool may give fractions of a pixel, and reach over the top or left edge. */
  private static final Pattern PIXELS = Pattern.compile("-?\\d{1,6}(\\.\\d{1,30})?");

  static SentPhoto ofForm(Map<String, byte[]> parts) {
    byte[] file = require(parts.get("image"), "image");
    if (CROP.stream().noneMatch(parts::containsKey)) {
      return new SentPhoto("image", file, null);
    }
    int[] crop = CROP.stream().mapToInt(name -> pixels(parts.get(name), name)).toArray();
    check(crop[2] > 0, "crop_width", "must be at least 1 pixel");
    check(crop[3] > 0, "crop_height", "must be at least 1 pixel");
    return new SentPhoto("image", file, new Rectangle(crop[0], crop[1], crop[2], crop[3]));
  }

  /** Takes either alphabet of base64, with line breaks, and after a {@code data:} prefix. */
  static SentPhoto ofBase64(String text) {
    String data = text.startsWith("data:") ? text.substring(text.indexOf(',') + 1) : text;
    try {
      return new SentPhoto(
          "image_data",
          Base64.getMimeDecoder().decode(data.replace('-', '+').replace('_', '/')),
          null);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("image_data", "is not base64");
    }
  }

  /** The same for equal files. */
  UUID fileId() {
    return UUID.nameUUIDFromBytes(file);
  }

  byte[] thumbnail() {
    try {
      return Thumbnails.of(PictureDecoder.decode(file, crop));
    } catch (InvalidInputException e) {
      throw crop == null ? new InvalidInputException(field, e.reason()) : e;
    }
  }

  private static int pixels(byte @Nullable [] part, String name) {
    String text = part == null ? "" : new String(part, UTF_8).strip();
    check(
        PIXELS.matcher(text).matches(),
        name,
        "must be a number of pixels, as all four parts of a crop must");
    return Math.round(Float.parseFloat(text));
  }
}
