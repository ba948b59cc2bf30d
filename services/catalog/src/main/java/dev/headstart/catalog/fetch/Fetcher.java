package dev.headstart.catalog.fetch;

import dev.headstart.platform.observe.Causes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.HttpHostConnectException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.InMemoryDnsResolver;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.net.URIAuthority;

/**
 * Downloads from untrusted URLs, on the caller's thread. Each request, after a redirect too,
 * connects to the very address that {@link Destinations} has passed. Safe on any thread.
 */
public final class Fetcher implements AutoCloseable {
  /** Why a text that {@link WebAddress} cannot read is not fetched. */
  public static final String NOT_A_URL = "It is not a full http or https address.";

  static final int MOST_CONNECTIONS = 64;
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int CONNECT_SECONDS = 10;
  private static final Http1Config HEADER_LIMITS =
      Http1Config.custom().setMaxLineLength(32 << 10).setMaxHeaderCount(200).build();

  /**
   * The bounds of one download.
   *
   * @param bytes of the body, once it is unpacked from gzip
   * @param time for all of it, from the first look-up to the last byte
   */
  public record Bounds(long bytes, Duration time) {}

  private final Destinations destinations;
  private final CloseableHttpClient client;

  public Fetcher(Destinations destinations) {
    this.destinations = destinations;
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    // It knows no names, so the client can never look one up for itself.
                    .setDnsResolver(new InMemoryDnsResolver())
                    .setConnectionFactory(
                        ManagedHttpClientConnectionFactory.builder()
                            .http1Config(HEADER_LIMITS)
                            .build())
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                            .build())
                    .setMaxConnTotal(MOST_CONNECTIONS)
                    .setMaxConnPerRoute(MOST_CONNECTIONS)
                    .build())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setAuthenticationEnabled(false)
                    .setProtocolUpgradeEnabled(false)
                    .build())
            .setConnectionReuseStrategy((_, _, _) -> false)
            .setUserAgent("Headstart")
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableContentCompression()
            .disableCookieManagement()
            .build();
  }

  public byte[] fetch(String url, Bounds bounds) throws FetchException, InterruptedException {
    var body = new ByteArrayOutputStream();
    fetch(url, bounds, body);
    return body.toByteArray();
  }

  /**
   * Streams the body to {@code out}, which holds a part of it if this fails.
   *
   * @throws UncheckedIOException if {@code out} cannot be written
   */
  public void fetch(String url, Bounds bounds, OutputStream out)
      throws FetchException, InterruptedException {
    var download = new Download(bounds, System.nanoTime(), out);
    Optional<WebAddress> next =
        Optional.of(WebAddress.parse(url).orElseThrow(() -> new FetchException(NOT_A_URL)));
    for (int redirects = 0; next.isPresent(); redirects++) {
      if (redirects > MOST_REDIRECTS) {
        throw new FetchException("It redirects more than " + MOST_REDIRECTS + " times.");
      }
      next = get(next.get(), download);
    }
  }

  /** Saves the body, or gives the address that the answer redirects to. */
  private Optional<WebAddress> get(WebAddress url, Download download)
      throws FetchException, InterruptedException {
    Iterator<InetAddress> addresses = destinations.of(url, download.timeLeft()).iterator();
    while (true) {
      try {
        return get(url, addresses.next(), download);
      } catch (IOException | IllegalStateException e) {
        // The client throws the latter when a request is cancelled between two of its steps.
        var _ = download.timeLeft();
        boolean connected =
            !(e instanceof HttpHostConnectException || e instanceof ConnectTimeoutException);
        if (connected) {
          throw new FetchException("The download failed (" + Causes.describe(e) + ").");
        }
        if (!addresses.hasNext()) {
          throw new FetchException("The host " + url.host() + " took no connection.");
        }
      }
    }
  }

  private Optional<WebAddress> get(WebAddress url, InetAddress address, Download download)
      throws FetchException, IOException {
    String name = url.literal().map(InetAddress::getHostAddress).orElse(url.host());
    var request = new HttpGet("/");
    request.setAuthority(new URIAuthority(name, url.port()));
    request.setPath(url.target());
    request.setHeader("Accept", "*/*");
    request.setHeader("Accept-Encoding", "gzip");
    var over = new CompletableFuture<Boolean>();
    // Cancelling drops the connection, whereas closing a response would read it to its end.
    var _ =
        over.completeOnTimeout(true, download.timeLeft().toNanos(), TimeUnit.NANOSECONDS)
            .thenRun(request::cancel);
    try {
      var server = new HttpHost(url.scheme(), address, name, url.portOrDefault());
      ClassicHttpResponse response = client.executeOpen(server, request, null);
      Header location = response.getFirstHeader("Location");
      if (REDIRECTS.contains(response.getCode()) && location != null) {
        return Optional.of(
            url.follow(location.getValue())
                .orElseThrow(
                    () -> new FetchException("It redirects to no http or https address.")));
      }
      if (response.getCode() != 200) {
        throw new FetchException("The server answered " + response.getCode() + ".");
      }
      download.save(response.getEntity());
      return Optional.empty();
    } finally {
      over.complete(true);
    }
  }

  private record Download(Bounds bounds, long startedAt, OutputStream out) {
    Duration timeLeft() throws FetchException {
      Duration left = bounds.time().minusNanos(System.nanoTime() - startedAt);
      if (!left.isPositive()) {
        throw new FetchException("It took more than " + bounds.time().toSeconds() + " seconds.");
      }
      return left;
    }

    void save(HttpEntity body) throws FetchException, IOException {
      checkSize(body.getContentLength());
      InputStream in =
          "gzip".equalsIgnoreCase(body.getContentEncoding())
              ? new GZIPInputStream(body.getContent())
              : body.getContent();
      byte[] buffer = new byte[16 << 10];
      long size = 0;
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        size += read;
        checkSize(size);
        try {
          out.write(buffer, 0, read);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    private void checkSize(long bytes) throws FetchException {
      if (bytes > bounds.bytes()) {
        throw new FetchException("It is larger than " + bounds.bytes() + " bytes.");
      }
    }
  }

  /** Ends the downloads under way, which then fail. */
  @Override
  public void close() {
    client.close(CloseMode.IMMEDIATE);
  }
}
