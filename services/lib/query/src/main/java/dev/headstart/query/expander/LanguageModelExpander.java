package dev.headstart.query.expander;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks a language model for other names of what a query wants. No thread waits for the answer. */
public final class LanguageModelExpander implements AutoCloseable {
  static final int MAX_CALLS_UNDER_WAY = 256;
  private static final int MAX_REPLY_BYTES = 64 * 1024;
  private static final int OK = 200;

  private final ExpanderConfig config;
  private final CircuitBreaker breaker;
  private final Semaphore calls = new Semaphore(MAX_CALLS_UNDER_WAY);
  private final HttpClient http;

  /** {@code clock} times the circuit breaker's pauses. */
  public LanguageModelExpander(ExpanderConfig config, InstantSource clock) {
    this.config = config;
    this.breaker = new CircuitBreaker(clock);
    // Self-hosted model servers often refuse the upgrade to HTTP/2 over plain HTTP.
    this.http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(config.deadline())
            .build();
  }

  /** Returns at once. The future completes within the deadline, and never exceptionally. */
  public CompletableFuture<Expansion> expand(String language, String query) {
    HttpRequest request = request(language, query);
    if (!calls.tryAcquire()) {
      return CompletableFuture.completedFuture(new Expansion.Failed(Expansion.Cause.BUSY));
    }
    if (!breaker.allowsCall()) {
      calls.release();
      return CompletableFuture.completedFuture(new Expansion.Failed(Expansion.Cause.CIRCUIT_OPEN));
    }
    var exchange =
        http.sendAsync(
            request,
            HttpResponse.BodyHandlers.limiting(
                HttpResponse.BodyHandlers.ofByteArray(), MAX_REPLY_BYTES));
    // The request's own timeout ends with the headers, so it would let a dripping body run on.
    return exchange
        .thenApply(LanguageModelExpander::read)
        .orTimeout(config.deadline().toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(
            fault ->
                new Expansion.Failed(
                    fault instanceof TimeoutException
                        ? Expansion.Cause.TIMEOUT
                        : Expansion.Cause.UNAVAILABLE))
        .thenApply(
            expansion -> {
              exchange.cancel(true);
              breaker.record(expansion instanceof Expansion.Terms);
              calls.release();
              return expansion;
            });
  }

  private HttpRequest request(String language, String query) {
    var request =
        HttpRequest.newBuilder(config.endpoint())
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofByteArray(
                    ChatProtocol.request(config.model(), language, query)));
    if (config.apiKey() != null) {
      request.header("Authorization", "Bearer " + config.apiKey());
    }
    return request.build();
  }

  private static Expansion read(HttpResponse<byte[]> response) {
    return response.statusCode() == OK
        ? ChatProtocol.read(response.body())
        : new Expansion.Failed(Expansion.Cause.UNAVAILABLE);
  }

  @Override
  public void close() {
    http.shutdownNow();
  }
}
