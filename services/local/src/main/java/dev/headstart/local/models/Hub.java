package dev.headstart.local.models;

import dev.headstart.local.command.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The Hugging Face hub, or a mirror of it. This uses {@link HttpURLConnection} because the JDK's
 * newer client cannot limit the wait for each part of a body.
 */
final class Hub {
  private static final Duration CONNECTING = Duration.ofSeconds(15);
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REDIRECTS = 5;

  private final Map<String, String> environment;
  private final Duration silence;
  private final URI endpoint;

  /** A file's bytes from {@code offset} on. That is 0 if the hub does not serve parts of files. */
  record Download(InputStream bytes, long offset) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      bytes.close();
    }
  }

  /** A hub that sends nothing for as long as {@code silence} is given up on. */
  Hub(Map<String, String> environment, Duration silence) {
    this.environment = environment;
    this.silence = silence;
    String given = variable("HF_ENDPOINT");
    endpoint = given.isEmpty() ? URI.create("https://huggingface.co") : address(given);
  }

  /**
   * Asks for a file of a model, from {@code offset} on.
   *
   * @throws CommandFailure if the hub refuses
   * @throws IOException if it does not answer
   */
  Download open(Pin pin, String path, long offset) throws IOException {
    URI address =
        URI.create(
            "%s/%s/resolve/%s/%s".formatted(endpoint, pin.repository(), pin.revision(), path));
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection call = request(address, offset);
      int status = call.getResponseCode();
      if (status == 200 || status == 206) {
        return new Download(call.getInputStream(), status == 206 ? offset : 0);
      }
      String location = call.getHeaderField("Location");
      call.disconnect();
      if (!REDIRECTS.contains(status) || location == null) {
        throw new CommandFailure(
            "%s answered %d for %s of %s. %s"
                .formatted(address.getAuthority(), status, path, pin.repository(), advice(status)));
      }
      address = redirect(address, location);
    }
    throw new IOException("more than " + MOST_REDIRECTS + " redirects");
  }

  private HttpURLConnection request(URI address, long offset) throws IOException {
    var call = (HttpURLConnection) address.toURL().openConnection(proxyFor(address));
    call.setConnectTimeout((int) CONNECTING.toMillis());
    call.setReadTimeout((int) silence.toMillis());
    call.setInstanceFollowRedirects(false);
    call.setRequestProperty("Accept", "*/*");
    if (offset > 0) {
      call.setRequestProperty("Range", "bytes=" + offset + "-");
    }
    // The hub redirects large files to other hosts, which must not see the token.
    if (!variable("HF_TOKEN").isEmpty()
        && address.getScheme().equals(endpoint.getScheme())
        && Objects.equals(address.getAuthority(), endpoint.getAuthority())) {
      call.setRequestProperty("Authorization", "Bearer " + variable("HF_TOKEN"));
    }
    return call;
  }

  Proxy proxyFor(URI address) {
    String given = variable("HTTPS_PROXY");
    boolean exempt =
        Stream.of(variable("NO_PROXY").split(" *, *"))
            .map(domain -> "." + domain.replaceFirst("^\\*?\\.", ""))
            .anyMatch(end -> end.equals(".*") || ("." + address.getHost()).endsWith(end));
    if (given.isEmpty() || exempt || !address.getScheme().equals("https")) {
      return Proxy.NO_PROXY;
    }
    String[] proxy = given.replaceAll("^http://|/$", "").split(":(?=\\d{1,5}$)");
    if (proxy.length != 2 || proxy[0].matches(".*[@/].*") || Integer.parseInt(proxy[1]) > 65_535) {
      throw new CommandFailure("HTTPS_PROXY must look like http://proxy:3128, with no password.");
    }
    return new Proxy(
        Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy[0], Integer.parseInt(proxy[1])));
  }

  private static URI address(String given) {
    try {
      URI address = URI.create(given.replaceFirst("/+$", ""));
      if (isWeb(address) && address.getUserInfo() == null && address.getQuery() == null) {
        return address;
      }
    } catch (IllegalArgumentException _) {
      // Refused below.
    }
    throw new CommandFailure("HF_ENDPOINT must look like https://huggingface.co.");
  }

  private static URI redirect(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(location);
      if (isWeb(to)) {
        return to;
      }
    } catch (IllegalArgumentException _) {
      // Refused below.
    }
    throw new IOException("a redirect leads to no web address");
  }

  private static boolean isWeb(URI address) {
    return ("https".equals(address.getScheme()) || "http".equals(address.getScheme()))
        && address.getHost() != null
        && address.getPort() <= 65_535;
  }

  private static String advice(int status) {
    return switch (status) {
      case 401, 403 -> "Check HF_TOKEN, or name a mirror that allows the model in HF_ENDPOINT.";
      case 404 -> "Name a hub that has the model's pinned revision in HF_ENDPOINT.";
      default -> "Try again later.";
    };
  }

  /** The proxy's variables are as often written in lower case. */
  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toLowerCase(Locale.ROOT), ""))
        .strip();
  }

  @Override
  public String toString() {
    return endpoint.toString();
  }
}
