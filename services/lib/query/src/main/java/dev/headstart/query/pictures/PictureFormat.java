package dev.headstart.query.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.headstart.model.InvalidInputException;
import java.util.regex.Pattern;

/** The kinds of picture file that are read, each known by its first bytes. */
enum PictureFormat {
  JPEG("\\xFF\\xD8\\xFF", 64, true),
  PNG("\\x89PNG", 64, true),
  GIF("GIF8", 64, true),
  WEBP("RIFF....WEBP", 12, false);

  /** Readers hold whole rows, however many pixels they skip. */
  private static final int MAX_SIDE = 16_384;

  private static final String READ = "JPEG, PNG, WebP or GIF";

  /** What phones and image servers send instead. */
  private static final Pattern HEIF = Pattern.compile("(?s)....ftyp(hei|hev|mif|msf|avi)");

  private final Pattern signature;

  private final int maxMegapixels;

  /** Whether its reader can skip pixels, and so needs no room for the whole picture. */
  final boolean subsamples;

  PictureFormat(String signature, int maxMegapixels, boolean subsamples) {
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
    this.maxMegapixels = maxMegapixels;
    this.subsamples = subsamples;
  }

  void checkSize(int width, int height) {
    InvalidInputException.check(
        Math.max(width, height) <= MAX_SIDE && (long) width * height <= (long) maxMegapixels << 20,
        PictureDecoder.FIELD,
        "has %d by %d pixels, but a %s file may have %d megapixels, and %d pixels a side"
            .formatted(width, height, this, maxMegapixels, MAX_SIDE));
  }

  static PictureFormat of(byte[] file) {
    String start = new String(file, 0, Math.min(file.length, 12), ISO_8859_1);
    for (PictureFormat format : values()) {
      if (format.signature.matcher(start).lookingAt()) {
        return format;
      }
    }
    throw new InvalidInputException(
        PictureDecoder.FIELD,
        HEIF.matcher(start).lookingAt()
            ? "is HEIC or AVIF, which is not read; save it as " + READ
            : "is not a " + READ + " picture");
  }
}
