package dev.headstart.benchmark.data;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;

/** Stand-ins for photos. A model's work does not depend on what a picture shows. */
public final class Drawings {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 960;
  private static final int SHAPES = 200;

  private Drawings() {}

  /** A JPEG that differs for each seed. */
  public static byte[] jpeg(long seed) throws IOException {
    var random = new Random(seed);
    var picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    for (int shape = 0; shape < SHAPES; shape++) {
      pen.setColor(new Color(random.nextInt(1 << 24)));
      pen.fillOval(random.nextInt(WIDTH), random.nextInt(HEIGHT), WIDTH / 8, HEIGHT / 8);
    }
    pen.dispose();
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(picture, "jpeg", bytes);
    return bytes.toByteArray();
  }
}
