package dev.headstart.local.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The admin API's secret, and whether the user chose it. */
public record AdminToken(String value, boolean fromEnvironment) {
  /** The environment's token, or else the folder's, which is made on first use. */
  static AdminToken of(DataFolder folder) throws IOException {
    String given = System.getenv("HEADSTART_ADMIN_TOKEN");
    if (given != null && !given.isBlank()) {
      return new AdminToken(given, true);
    }
    Path file = folder.path().resolve("admin-token");
    if (Files.notExists(file) || Files.readString(file).isBlank()) {
      var secret = new byte[24];
      new SecureRandom().nextBytes(secret);
      DataFolder.writeSecret(file, HexFormat.of().formatHex(secret) + "\n");
    }
    return new AdminToken(Files.readString(file).strip(), false);
  }
}
