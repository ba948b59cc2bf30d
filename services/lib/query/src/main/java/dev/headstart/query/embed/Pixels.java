package dev.headstart.query.embed;

import java.awt.image.BufferedImage;

/** A picture as a network takes it. */
final class Pixels {
  private Pixels() {}

  /** All red values row by row, then green, then blue, each from 0 to 255. */
  static float[] planes(BufferedImage picture) {
    int width = picture.getWidth();
    int[] colours = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    float[] planes = new float[3 * colours.length];
    for (int i = 0; i < colours.length; i++) {
      planes[i] = colours[i] >> 16 & 0xff;
      planes[colours.length + i] = colours[i] >> 8 & 0xff;
      planes[2 * colours.length + i] = colours[i] & 0xff;
    }
    return planes;
  }
}
