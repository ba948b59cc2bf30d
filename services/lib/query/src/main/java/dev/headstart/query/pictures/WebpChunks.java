package dev.headstart.query.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Checks what a WebP's header does not tell. Its reader decodes every chunk of pixels that it meets
 * in the first frame, at the size that the chunk itself claims.
 */
final class WebpChunks {
  private static final int FILE_HEADER = 12;
  private static final int CHUNK_HEADER = 8;
  private static final int FRAME_HEADER = 16;
  private static final int SIDE_MASK = 0x3FFF;

  /** One of colours, and one of transparency. */
  private static final int MOST_OF_PIXELS = 2;

  private WebpChunks() {}

  static void check(byte[] file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int ofPixels = 0;
    int end = file.length;
    for (int at = FILE_HEADER; at <= end - CHUNK_HEADER; ) {
      String name = new String(file, at, 4, ISO_8859_1);
      int content = at + CHUNK_HEADER;
      long length = Integer.toUnsignedLong(bytes.getInt(at + 4));
      at = (int) Math.min(end, content + length + length % 2);
      if (name.equals("ANMF") && ofPixels == 0) {
        end = at;
        at = content + FRAME_HEADER;
      } else if (name.equals("VP8 ")) {
        PictureFormat.WEBP.checkSize(
            bytes.getShort(content + 6) & SIDE_MASK, bytes.getShort(content + 8) & SIDE_MASK);
      }
      if (name.matches("VP8[ L]|ALPH") && ++ofPixels > MOST_OF_PIXELS) {
        throw new IOException("too many chunks of pixels");
      }
    }
  }
}
