package dev.headstart.query.embed;

import java.security.MessageDigest;
import java.util.HexFormat;

/** Short fingerprints of model files and of embedded text. */
final class Hashes {
  private static final int KEPT_BYTES = 12;

  private Hashes() {}

  static String shortHex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, KEPT_BYTES);
  }
}
