package dev.headstart.query.expander;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.InstantSource;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks a language model what a query wants. No thread waits for the answer. */
public final class LanguageModelExpander implements AutoCloseable {
  static final int MAX_CALLS_UNDER_WAY = 256;
  private static final int MAX_REPLY_BYTES = 64 * 1024;

  /** The statuses with which servers refuse a JSON schema. */
  private static final Set<Integer> REFUSED = Set.of(400, 422);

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

  /** All that the answer to a question depends on. */
  public String identify(ExpanderQuestion question) {
    return config.endpoint() + new String(ChatProtocol.request(config, question, true), UTF_8);
  }

  /** Returns at once. The future completes within the deadline, and never exceptionally. */
  public CompletableFuture<Expansion> expand(ExpanderQuestion question) {
    HttpRequest request = request(question, true);
    if (!calls.tryAcquire()) {
      return notAsked(Expansion.Cause.BUSY, MAX_CALLS_UNDER_WAY + " calls are under way");
    }
    if (!breaker.allowsCall()) {
      calls.release();
      return notAsked(Expansion.Cause.CIRCUIT_OPEN, "the last calls failed");
    }
    long giveUpAt = System.nanoTime() + config.deadline().toNanos();
    return send(request, giveUpAt)
        .thenCompose(
            response ->
                REFUSED.contains(response.statusCode())
                    ? send(request(question, false), giveUpAt)
                    : CompletableFuture.completedFuture(response))
        .thenApply(response -> ChatProtocol.read(response.statusCode(), response.body()))
        .exceptionally(this::failed)
        .thenApply(
            expansion -> {
              breaker.record(expansion instanceof Expansion.Answer);
              calls.release();
              return expansion;
            });
  }

  private HttpRequest request(ExpanderQuestion question, boolean withSchema) {
    var request =
        HttpRequest.newBuilder(config.endpoint())
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofByteArray(
                    ChatProtocol.request(config, question, withSchema)));
    if (config.apiKey() != null) {
      request.header("Authorization", "Bearer " + config.apiKey());
    }
    return request.build();
  }

  private CompletableFuture<HttpResponse<byte[]>> send(HttpRequest request, long giveUpAt) {
    var exchange =
        http.sendAsync(
            request,
            HttpResponse.BodyHandlers.limiting(
                HttpResponse.BodyHandlers.ofByteArray(), MAX_REPLY_BYTES));
    // The request's own timeout ends with the headers, so it would let a dripping body run on.
    return exchange
        .copy()
        .orTimeout(giveUpAt - System.nanoTime(), TimeUnit.NANOSECONDS)
        .whenComplete((_, _) -> exchange.cancel(true));
  }

  private Expansion failed(Throwable fault) {
    Throwable cause = fault instanceof CompletionException ? fault.getCause() : fault;
    return cause instanceof TimeoutException
        ? new Expansion.Failed(
            Expansion.Cause.TIMEOUT, "no reply within " + config.deadline().toMillis() + " ms")
        : new Expansion.Failed(Expansion.Cause.UNAVAILABLE, String.valueOf(cause));
  }

  private static CompletableFuture<Expansion> notAsked(Expansion.Cause cause, String detail) {
    return CompletableFuture.completedFuture(new Expansion.Failed(cause, detail));
  }

  @Override
  public void close() {
    http.shutdownNow();
  }
}
