package dev.headstart.e2e.launcher;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.headstart.e2e.harness.Checkout;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.query.RealModels;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** The {@code models} command, with a mirror on loopback that serves the smallest real model. */
class ModelsCommandTest {
  @Test
  void twoPullsAtOnceDownloadAModelOnceIntoTheCache() throws IOException {
    Path real = RealModels.need("multilingual");
    var asked = new CopyOnWriteArrayList<String>();
    var bothStarted = new CompletableFuture<Boolean>();
    var mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mirror.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String path = exchange.getRequestURI().getPath().replaceFirst(".*/resolve/\\w+/", "");
            asked.add(path);
            bothStarted.join();
            exchange.sendResponseHeaders(200, Files.size(real.resolve(path)));
            Files.copy(real.resolve(path), exchange.getResponseBody());
          }
        });
    mirror.start();
    Path caches = Scratch.folder();
    var environment =
        Map.of(
            "XDG_CACHE_HOME",
            caches.toString(),
            "HF_ENDPOINT",
            "http://localhost:" + mirror.getAddress().getPort());
    var pull = new ArrayList<>(Checkout.command("local", "128m", "models", "pull", "multilingual"));
    // Only the optimising compiler uses the processor's instructions for checksums.
    pull.remove("-XX:TieredStopAtLevel=1");

    try (var one = Program.start("pull", pull, environment);
        var other = Program.start("pull", pull, environment)) {
      eventually(() -> assertThat(one.output() + other.output()).contains("Waiting for another"));
      assertThat(caches.resolve("headstart/models/multilingual")).doesNotExist();
      bothStarted.complete(true);
      assertThat(one.finish().succeeded() + other.finish().succeeded())
          .contains("Apache-2.0", "100%");

      Program.Result unknown = Checkout.headstart(environment, "models", "pull", "image", "imag");
      assertThat(unknown.status()).isOne();
      assertThat(unknown.output()).contains("no model imag to pull", "multilingual, image");
      assertThat(asked).contains("model.safetensors").doesNotHaveDuplicates();
    } finally {
      bothStarted.complete(true);
      mirror.stop(0);
    }

    Files.move(caches.resolve("headstart/models/multilingual"), caches.resolve("mine"));
    assertThat(
            Checkout.headstart(Map.of("HEADSTART_MODELS_DIR", caches.toString()), "models", "list")
                .succeeded())
        .containsPattern("all-minilm-l6-v2 +text .* bundled")
        .containsPattern("image +image +815 MB +Apache-2.0 +not installed")
        .containsPattern("mine +text +480 MB .* installed, your own");
    Scratch.delete(caches);
  }
}
