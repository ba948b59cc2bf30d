package dev.headstart.catalog.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.IDN;
import java.net.InetAddress;
import java.net.URI;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.utils.URIUtils;

/**
 * An http or https URL, read as leniently as feeds need: a path may hold spaces or any letters, and
 * {@code //host/path} means https. A host has one spelling, so that it can be compared.
 *
 * @param host a name in lower-case ASCII, or an IP address, in brackets if it is IPv6
 * @param port -1 for the scheme's own
 * @param target the path and query, escaped
 */
public record WebAddress(String scheme, String host, int port, String target) {
  private static final int LONGEST = 4096;
  private static final Pattern URL =
      Pattern.compile(
          "(?is)(?:(https?):)?//(\\[[0-9a-f:.]+]|[^\\[\\]:/?#]+)(?::(\\d{1,5}))?([/?][^#]*)?(?:#.*)?");
  private static final Pattern NAME = Pattern.compile("[a-z0-9_-]+(\\.[a-z0-9_-]+){0,126}\\.?");
  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(.*\\.)?(\\d+|0x[0-9a-f]*)\\.?");
  private static final Pattern UNESCAPED =
      Pattern.compile("[^\\w!#$%&'()*+,./:;=?@~-]+|%(?!\\p{XDigit}{2})");

  /** Empty unless it is a whole http or https URL, without a user's name or password. */
  public static Optional<WebAddress> parse(String url) {
    Matcher parts = URL.matcher(url.strip());
    if (url.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String scheme = requireNonNullElse(parts.group(1), "https").toLowerCase(Locale.ROOT);
    int port = Integer.parseInt(requireNonNullElse(parts.group(3), "-1"));
    String target = escape(requireNonNullElse(parts.group(4), ""));
    return host(parts.group(2))
        .filter(_ -> port <= 0xffff)
        .map(
            host ->
                new WebAddress(scheme, host, port, target.startsWith("/") ? target : "/" + target));
  }

  private static Optional<String> host(String written) {
    try {
      if (written.startsWith("[")) {
        String address = InetAddress.ofLiteral(written).getHostAddress();
        return Optional.of(address.contains(":") ? "[" + address + "]" : address);
      }
      String name = IDN.toASCII(written).toLowerCase(Locale.ROOT);
      // Resolvers disagree on what 0x7f.1, 0177.0.0.1 and 2130706433 mean.
      boolean plain =
          !ENDS_IN_NUMBER.matcher(name).matches()
              || InetAddress.ofLiteral(name).getHostAddress().equals(name);
      return Optional.of(name).filter(_ -> plain && NAME.matcher(name).matches());
    } catch (IllegalArgumentException notAHost) {
      return Optional.empty();
    }
  }

  private static String escape(String text) {
    HexFormat bytes = HexFormat.of().withUpperCase().withPrefix("%");
    return UNESCAPED.matcher(text).replaceAll(run -> bytes.formatHex(run.group().getBytes(UTF_8)));
  }

  /** Where a {@code Location} header of this address leads. */
  Optional<WebAddress> follow(String location) {
    if (URL.matcher(location).matches()) {
      return parse(location.startsWith("//") ? scheme + ":" + location : location);
    }
    try {
      URI here = URI.create(scheme + "://" + host + (port < 0 ? "" : ":" + port) + target);
      return parse(URIUtils.resolve(here, escape(location)).toString());
    } catch (IllegalArgumentException notAUrl) {
      return Optional.empty();
    }
  }

  /** The host's IP address, if it is written as one. */
  Optional<InetAddress> literal() {
    return host.startsWith("[") || ENDS_IN_NUMBER.matcher(host).matches()
        ? Optional.of(InetAddress.ofLiteral(host))
        : Optional.empty();
  }

  int portOrDefault() {
    return port >= 0 ? port : scheme.equals("https") ? 443 : 80;
  }
}
