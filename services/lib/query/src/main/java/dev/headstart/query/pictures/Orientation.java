package dev.headstart.query.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a camera was held: the values 1 to 8 of EXIF's orientation tag. The tag is read here, in
 * place, because metadata libraries allocate whatever sizes a stranger's file claims.
 */
enum Orientation {
  UPRIGHT(1, 0, 0, 1),
  MIRRORED(-1, 0, 0, 1),
  UPSIDE_DOWN(-1, 0, 0, -1),
  FLIPPED(1, 0, 0, -1),
  TRANSPOSED(0, 1, 1, 0),
  TURNED_LEFT(0, -1, 1, 0),
  TRANSVERSE(0, -1, -1, 0),
  TURNED_RIGHT(0, 1, -1, 0);

  /** The start of the EXIF block in a JPEG, a PNG or a WebP, and its mark of byte order. */
  private static final Pattern EXIF =
      Pattern.compile("(?s)(?:Exif\\x00\\x00|eXIf|EXIF....)(II\\*\\x00|MM\\x00\\*)");

  private static final short TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;

  private final int xFromX;
  private final int xFromY;
  private final int yFromX;
  private final int yFromY;

  Orientation(int xFromX, int xFromY, int yFromX, int yFromY) {
    this.xFromX = xFromX;
    this.xFromY = xFromY;
    this.yFromX = yFromX;
    this.yFromY = yFromY;
  }

  /** A file whose tag is missing or damaged is upright, as it is in a browser. */
  static Orientation of(byte[] file) {
    Matcher exif = EXIF.matcher(new String(file, ISO_8859_1));
    if (!exif.find()) {
      return UPRIGHT;
    }
    int start = exif.start(1);
    ByteBuffer block =
        ByteBuffer.wrap(file)
            .slice(start, file.length - start)
            .order(file[start] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    try {
      int directory = block.getInt(4);
      for (int i = 0; i < block.getShort(directory); i++) {
        int entry = directory + 2 + i * ENTRY_BYTES;
        if (block.getShort(entry) == TAG) {
          return values()[block.getShort(entry + 8) - 1];
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damaged) {
      return UPRIGHT;
    }
  }

  /** Takes the points of a stored picture of this size to their places in the upright one. */
  AffineTransform toUpright(int width, int height) {
    return new AffineTransform(
        xFromX,
        yFromX,
        xFromY,
        yFromY,
        -Math.min(0, xFromX * width + xFromY * height),
        -Math.min(0, yFromX * width + yFromY * height));
  }
}
