package dev.headstart.query.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every picture has four quarters: red and green above, blue and a transparent or white one below.
 */
class PictureDecoderTest {
  // Java has no writers of these.
  private static final byte[] WEBP =
      Base64.getDecoder()
          .decode(
              "UklGRpYAAABXRUJQVlA4WAoAAAAQAAAAHwAAHwAAQUxQSBUAAAABDzD/ERFCIED4nxZAQET/J8BBaAEAVlA4"
                  + "IFoAAADQAwCdASogACAAAUAmJaACdMoRwN4B+Ff6zcwZoF3V/ZXO+xAVOgAA/vLrf/zW02qd/9LpVSquPwEL"
                  + "8vfnf3qafR3/E8+DtQggvGaTJv5Q/mPMjksWTMBUAAA=");
  private static final byte[] LOSSLESS_WEBP =
      Base64.getDecoder()
          .decode(
              "UklGRjgAAABXRUJQVlA4TCwAAAAvH8AHEB8gEEjaH3qN+RcQFPk/2vwH8KWAMNtokpOc5BHcP6L/sW1Vv6oA"
                  + "vw==");
  private static final byte[] CMYK_JPEG =
      Base64.getDecoder()
          .decode(
              "/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwAIBgYHBgUIBwcHCQkICgwUDQwLCwwZEhMPFB0aHx4dGhwcICQuJyAi"
                  + "LCMcHCg3KSwwMTQ0NB8nOT04MjwuMzQy/8AAFAgAIAAgBEMRAE0RAFkRAEsRAP/EABYAAQEBAAAAAAAAAAAA"
                  + "AAAAAAAIB//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAOBEMATQBZAEsAAD8A39P6f2/gCAF/gAL/AEAAAIAX"
                  + "+AAIAX+AC/1/gAIAQAAAv9f4AD//2Q==");

  private static byte[] drawn(String format, int width, int height) throws IOException {
    boolean opaque = format.equals("jpeg");
    var picture =
        new BufferedImage(
            width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    List<Color> colours = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.WHITE);
    Graphics2D canvas = picture.createGraphics();
    for (int i = 0; i < (opaque ? 4 : 3); i++) {
      canvas.setColor(colours.get(i));
      canvas.fillRect(i % 2 * width / 2, i / 2 * height / 2, width / 2, height / 2);
    }
    var file = new ByteArrayOutputStream();
    ImageIO.write(picture, format, file);
    return file.toByteArray();
  }

  private static byte[] withOrientation(byte[] jpeg, int orientation, ByteOrder order) {
    var file = ByteBuffer.allocate(jpeg.length + 36).putInt(0xFFD8FFE1).putShort((short) 34);
    file.put(("Exif\0\0" + (order == ByteOrder.BIG_ENDIAN ? "MM" : "II")).getBytes(ISO_8859_1));
    file.order(order).putShort((short) 42).putInt(8).putShort((short) 1);
    file.putShort((short) 0x0112).putShort((short) 3).putInt(1).putShort((short) orientation);
    return file.put(new byte[6]).put(jpeg, 2, jpeg.length - 2).array();
  }

  /** The first letter of the colour of each quarter, in reading order. */
  private static String quarters(BufferedImage picture) {
    return Stream.of(0, 1, 2, 3)
        .map(
            i ->
                new Color(
                    picture.getRGB(
                        (1 + i % 2 * 2) * picture.getWidth() / 4,
                        (1 + i / 2 * 2) * picture.getHeight() / 4)))
        .map(PictureDecoderTest::letter)
        .collect(Collectors.joining());
  }

  private static String letter(Color colour) {
    int most = Math.max(colour.getRed(), Math.max(colour.getGreen(), colour.getBlue()));
    if (Math.min(colour.getRed(), Math.min(colour.getGreen(), colour.getBlue())) > 230) {
      return "w";
    }
    return most < 100 ? "?" : most == colour.getRed() ? "r" : most == colour.getGreen() ? "g" : "b";
  }

  private static List<byte[]> everyKind() throws IOException {
    return List.of(
        drawn("jpeg", 32, 32),
        drawn("png", 32, 32),
        drawn("gif", 32, 32),
        WEBP,
        LOSSLESS_WEBP,
        CMYK_JPEG);
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> PictureDecoder.decode(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void readsAndCropsEveryFormatOntoWhite() throws IOException {
    assertThat(everyKind())
        .allSatisfy(
            file -> {
              assertThat(quarters(PictureDecoder.decode(file))).isEqualTo("rgbw");
              assertThat(quarters(PictureDecoder.decode(file, new Rectangle(16, -5, 99, 99))))
                  .isEqualTo("ggww");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "1, rgbw, 64",
    "2, grwb, 64",
    "3, wbgr, 64",
    "4, bwrg, 64",
    "5, rbgw, 32",
    "6, brwg, 32",
    "7, wgbr, 32",
    "8, gwrb, 32",
    "9, rgbw, 64"
  })
  void turnsAPhotoUprightAndThenCropsIt(int orientation, String upright, int width)
      throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] file = withOrientation(drawn("jpeg", 64, 32), orientation, order);
      BufferedImage picture = PictureDecoder.decode(file);
      var firstQuarter = new Rectangle(picture.getWidth() / 2, picture.getHeight() / 2);

      assertThat(picture.getWidth()).isEqualTo(width);
      assertThat(quarters(picture)).isEqualTo(upright);
      assertThat(quarters(PictureDecoder.decode(file, firstQuarter)))
          .isEqualTo(upright.substring(0, 1).repeat(4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "png"})
  void skipsPixelsOfALargePictureButNotOfASmallCrop(String format) throws IOException {
    byte[] file = drawn(format, 1600, 1200);
    BufferedImage picture = PictureDecoder.decode(file);
    BufferedImage thumbnail = PictureDecoder.decode(Thumbnails.of(picture));

    assertThat(List.of(picture.getWidth(), thumbnail.getWidth())).containsExactly(800, 518);
    assertThat(quarters(thumbnail)).isEqualTo("rgbw");
    assertThat(PictureDecoder.decode(file, new Rectangle(300, 200)).getWidth()).isEqualTo(300);
  }

  @Test
  void refusesWithTheCause() throws IOException {
    byte[] png = drawn("png", 32, 32);
    byte[] jpeg = drawn("jpeg", 200, 200);

    assertRefused(Arrays.copyOf(jpeg, jpeg.length - 200), "is cut short");
    assertRefused(new byte[0], "is not a JPEG, PNG, WebP or GIF picture");
    assertRefused("<svg/>".getBytes(ISO_8859_1), "is not a JPEG");
    assertRefused("\0\0\0\30ftypheic".getBytes(ISO_8859_1), "is HEIC or AVIF");
    assertRefused(Arrays.copyOf(png, 50), "is a damaged PNG file");
    assertRefused(Arrays.copyOf(png, PictureDecoder.MAX_BYTES + 1), "is larger than 15360 KB");
    assertThatThrownBy(() -> PictureDecoder.decode(png, new Rectangle(32, 0, 9, 9)))
        .hasMessage("crop: holds no part of the picture");
  }

  @ParameterizedTest
  @CsvSource({"9000, 9000", "20000, 1"})
  void refusesTooManyPixelsByTheHeaderAlone(int width, int height) throws IOException {
    byte[] png = ByteBuffer.wrap(drawn("png", 32, 32)).putInt(16, width).putInt(20, height).array();

    assertRefused(png, "has " + width + " by " + height + " pixels");
  }

  @Test
  void refusesAWebpWhoseFrameIsLargerThanItsCanvas() {
    int frame = new String(WEBP, ISO_8859_1).indexOf("VP8 ");

    assertRefused(
        ByteBuffer.wrap(WEBP.clone()).putInt(frame + 14, 0xFF3FFF3F).array(), "16383 by 16383");
  }

  @Test
  void refusesLosslessWebpWhoseTablesMightNotFit() throws IOException {
    byte[] large =
        ByteBuffer.wrap(Arrays.copyOf(LOSSLESS_WEBP, 200_000)).putInt(16, 0x00000300).array();

    WebpChunks.check(LOSSLESS_WEBP, 64 << 20);
    WebpChunks.check(large, 512 << 20);
    assertThatThrownBy(() -> WebpChunks.check(large, 64 << 20))
        .hasMessageContaining("lossless WebP");
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (byte[] whole : everyKind()) {
      for (int round = 0; round < 40; round++) {
        byte[] file = whole.clone();
        file[random.nextInt(file.length)] = (byte) random.nextInt();
        try {
          assertThat(PictureDecoder.decode(file).getType()).isEqualTo(BufferedImage.TYPE_INT_RGB);
        } catch (InvalidInputException expected) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }
}
