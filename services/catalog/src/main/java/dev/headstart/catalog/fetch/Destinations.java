package dev.headstart.catalog.fetch;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Decides where a request may connect: to public addresses, and to the hosts that are allowed. */
public final class Destinations {
  /** Looks a name up. */
  @FunctionalInterface
  public interface Resolver {
    InetAddress[] resolve(String name) throws UnknownHostException;
  }

  private final List<WebAddress> allowed;
  private final Resolver resolver;

  /**
   * Takes the allowed hosts as URLs write them, each with or without a port.
   *
   * @throws IllegalArgumentException naming the first that is no host
   */
  public Destinations(List<String> allowedHosts, Resolver resolver) {
    this.allowed = allowedHosts.stream().map(Destinations::allowedHost).toList();
    this.resolver = resolver;
  }

  private static WebAddress allowedHost(String entry) {
    String host = entry.strip();
    boolean bareIpv6 = !host.startsWith("[") && host.indexOf(':') != host.lastIndexOf(':');
    return WebAddress.parse("//" + (bareIpv6 ? "[" + host + "]" : host))
        .filter(_ -> !host.contains("/"))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + host + "' is not a host, such as pictures.internal or 10.0.0.5:9000"));
  }

  /** The only addresses that a request for {@code url} may connect to. There is at least one. */
  List<InetAddress> of(WebAddress url, Duration time) throws FetchException, InterruptedException {
    List<InetAddress> addresses =
        url.literal().isPresent() ? url.literal().stream().toList() : lookUp(url.host(), time);
    if (!isAllowed(url) && !addresses.stream().allMatch(PublicAddresses::include)) {
      throw new FetchException(
          "The host " + url.host() + " is neither public nor in HEADSTART_FETCH_ALLOW.");
    }
    return addresses;
  }

  private boolean isAllowed(WebAddress url) {
    return allowed.stream()
        .anyMatch(
            entry ->
                entry.host().equals(url.host())
                    && (entry.port() < 0 || entry.port() == url.portOrDefault()));
  }

  private List<InetAddress> lookUp(String name, Duration time)
      throws FetchException, InterruptedException {
    // The system's resolver takes no time limit, and cannot be interrupted.
    var lookup = new FutureTask<>(() -> List.of(resolver.resolve(name)));
    Thread.ofPlatform().daemon().name("fetch-lookup").start(lookup);
    try {
      return lookup.get(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new FetchException("The host " + name + " was not found.");
    }
  }
}
