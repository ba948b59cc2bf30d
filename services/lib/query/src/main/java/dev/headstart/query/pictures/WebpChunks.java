package dev.headstart.query.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.headstart.model.InvalidInputException;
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

  /**
   * Lossless pixels can declare 65,536 groups of code tables, each of 20 bits and 5.4 KB of heap.
   */
  private static final long MOST_TABLE_BYTES = 65_536 * 5_400;

  private static final int TABLE_BYTES_PER_BYTE = 5_400 * Byte.SIZE / 20;

  private WebpChunks() {}

  /** {@code room} is the heap that the reader's code tables may take. */
  static void check(byte[] file, long room) throws IOException {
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
      } else if (name.matches("VP8L|ALPH")) {
        InvalidInputException.check(
            Math.min(MOST_TABLE_BYTES, TABLE_BYTES_PER_BYTE * (long) (at - content)) <= room,
            PictureDecoder.FIELD,
            "has more lossless WebP data than this server's heap allows; save it as JPEG or PNG");
      }
      if (name.matches("VP8[ L]|ALPH") && ++ofPixels > MOST_OF_PIXELS) {
        throw new IOException("too many chunks of pixels");
      }
    }
  }
}
