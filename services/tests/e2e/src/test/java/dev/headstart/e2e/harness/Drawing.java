package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Unchecked.unchecked;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import javax.imageio.ImageIO;

/** Pictures that an image model can tell apart and name. */
public enum Drawing {
  RED_CIRCLE(Color.RED, new Ellipse2D.Float(40, 40, 144, 144)),
  BLUE_SQUARE(Color.BLUE, new Rectangle(40, 40, 144, 144)),
  GREEN_TRIANGLE(Color.GREEN, new Polygon(new int[] {112, 30, 194}, new int[] {30, 190, 190}, 3));

  /** In pixels. */
  public static final int SIDE = 224;

  private final Color colour;
  private final Shape shape;

  Drawing(Color colour, Shape shape) {
    this.colour = colour;
    this.shape = shape;
  }

  /** A PNG of the drawings side by side, on a transparent ground. */
  public static byte[] png(Drawing... drawings) {
    var picture = new BufferedImage(SIDE * drawings.length, SIDE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = picture.createGraphics();
    for (Drawing drawing : drawings) {
      canvas.setColor(drawing.colour);
      canvas.fill(drawing.shape);
      canvas.translate(SIDE, 0);
    }
    var file = new ByteArrayOutputStream();
    unchecked(() -> ImageIO.write(picture, "png", file));
    return file.toByteArray();
  }
}
