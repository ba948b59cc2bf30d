package dev.headstart.query;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * For tests that run a recommended model. Other modules get this class from this module's test-jar.
 * It uses none of the product's classes, so that the end-to-end tests can have it too.
 */
public final class RealModels {
  private RealModels() {}

  /**
   * The folder of a model in the cache, where the applications that tests start look too. Without
   * the model the test is skipped, or fails if {@code CI} is set.
   */
  public static Path need(String name) {
    Path folder = cacheHome().resolve("headstart/models/" + name);
    String advice = "This test needs ./headstart models pull " + name;
    assumeTrue(Files.isDirectory(folder) || !variable("CI").isEmpty(), advice);
    assertTrue(Files.isDirectory(folder), advice);
    return folder;
  }

  /** As {@code XDG_CACHE_HOME}, this shows the cache to a process with any {@code HOME}. */
  public static Path cacheHome() {
    String caches = variable("XDG_CACHE_HOME");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches);
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }
}
