package dev.headstart.query.pictures;

import static dev.headstart.model.InvalidInputException.check;

import dev.headstart.model.InvalidInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a picture file into upright RGB pixels on white, about a megapixel at most. Safe for any
 * number of threads, but a large file takes a second or more, so bound how many run at once.
 */
public final class PictureDecoder {
  public static final int MAX_BYTES = 15_360 * 1024;

  /** The field that a refusal names. */
  static final String FIELD = "image";

  /** Several times what a model takes, so that its scaling smooths over the skipped pixels. */
  private static final double KEPT_PIXELS = 900_000;

  /** Each pass of a progressive JPEG costs a whole decoding. Encoders write ten or so. */
  private static final int MAX_PASSES = 20;

  static {
    // The readers of WebP and of CMYK are missed if ImageIO first ran under another class loader.
    ImageIO.scanForPlugins();
  }

  private PictureDecoder() {}

  /**
   * @throws InvalidInputException if the file is too large, damaged or of another format
   */
  public static BufferedImage decode(byte[] file) {
    return decode(file, null);
  }

  /**
   * @param crop the part to keep, in pixels of the upright picture; it may reach over the edges
   */
  public static BufferedImage decode(byte[] file, @Nullable Rectangle crop) {
    check(file.length <= MAX_BYTES, FIELD, "is larger than " + MAX_BYTES / 1024 + " KB");
    PictureFormat format = PictureFormat.of(file);
    ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
    try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(input, false, true);
      var whole = new Rectangle(reader.getWidth(0), reader.getHeight(0));
      format.checkSize(whole.width, whole.height);
      if (format == PictureFormat.WEBP) {
        WebpChunks.check(file, Runtime.getRuntime().maxMemory() / 4);
      }
      Orientation orientation = Orientation.of(file);
      Rectangle region = region(whole, orientation, crop);
      int step = (int) Math.ceil(Math.sqrt(region.getWidth() * region.getHeight() / KEPT_PIXELS));
      return upright(
          read(reader, format, region, step),
          new Rectangle(Math.ceilDiv(region.width, step), Math.ceilDiv(region.height, step)),
          orientation);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | NoninvertibleTransformException | RuntimeException e) {
      // Readers meet damage with every kind of exception.
      throw new InvalidInputException(FIELD, "is a damaged " + format + " file");
    } finally {
      reader.dispose();
    }
  }

  /** The crop's place among the pixels as they are stored. */
  private static Rectangle region(
      Rectangle whole, Orientation orientation, @Nullable Rectangle crop)
      throws NoninvertibleTransformException {
    if (crop == null) {
      return whole;
    }
    AffineTransform toStored = orientation.toUpright(whole.width, whole.height).createInverse();
    Rectangle region = toStored.createTransformedShape(crop).getBounds().intersection(whole);
    check(!region.isEmpty(), "crop", "holds no part of the picture");
    return region;
  }

  private static BufferedImage read(
      ImageReader reader, PictureFormat format, Rectangle region, int step) throws IOException {
    if (!format.subsamples) {
      return reader.read(0).getSubimage(region.x, region.y, region.width, region.height);
    }
    ImageReadParam part = reader.getDefaultReadParam();
    part.setSourceRegion(region);
    part.setSourceSubsampling(step, step, 0, 0);
    part.setSourceProgressivePasses(0, MAX_PASSES);
    // Of a JPEG that is cut short, the reader only warns, and makes the rest grey.
    var cutShort = new AtomicBoolean();
    reader.addIIOReadWarningListener(
        (_, warning) -> cutShort.compareAndSet(false, warning.contains("premature end")));
    BufferedImage pixels = reader.read(0, part);
    check(!cutShort.get(), FIELD, "is cut short");
    return pixels;
  }

  private static BufferedImage upright(
      BufferedImage stored, Rectangle size, Orientation orientation) {
    AffineTransform turn = orientation.toUpright(size.width, size.height);
    Rectangle turned = turn.createTransformedShape(size).getBounds();
    var picture = new BufferedImage(turned.width, turned.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fill(turned);
    canvas.transform(turn);
    canvas.drawImage(stored, 0, 0, size.width, size.height, null);
    canvas.dispose();
    return picture;
  }
}
