package dev.headstart.platform.limits;

import dev.headstart.model.site.Site;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.sites.Secrets;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells one client from another, for rate limits and for counting visitors. */
public final class Callers {
  static final String KEY_HEADER = "X-Headstart-Server-Key";
  private static final String SHOPPER_HEADER = "X-Headstart-Client-Address";

  /** One home is commonly given an IPv6 prefix of 56 bits, with every address in it. */
  private static final int HOME_PREFIX_BYTES = 7;

  /** Some proxies append the port, which differs with every connection. */
  private static final Pattern WITH_PORT = Pattern.compile("([\\d.]+|\\[.*\\]):\\d+");

  private Callers() {}

  /**
   * The client that a call counts as. Null for the shop's own server, unless it names the shopper's
   * address.
   */
  public static @Nullable String clientOf(Site site, Call call) {
    String address = hasServerKey(site, call) ? call.header(SHOPPER_HEADER) : call.clientAddress();
    return address == null ? null : network(address);
  }

  /**
   * False for a call that asks to be left out of reports and signals, as the shop's own tools do.
   */
  public static boolean isTracked(Call call) {
    return !Boolean.parseBoolean(call.header("X-Headstart-Untracked"));
  }

  static boolean hasServerKey(Site site, Call call) {
    String given = call.header(KEY_HEADER);
    return given != null
        && site.settings().serverKeys().stream().anyMatch(key -> Secrets.matches(key, given));
  }

  /** Equal for the addresses of one home or machine. A text that is no address stays as it is. */
  static String network(String address) {
    if (address.indexOf(':') < 0) {
      return address;
    }
    var withPort = WITH_PORT.matcher(address);
    try {
      InetAddress host = InetAddress.ofLiteral(withPort.matches() ? withPort.group(1) : address);
      return host instanceof Inet6Address
          ? HexFormat.of().formatHex(host.getAddress(), 0, HOME_PREFIX_BYTES) + "/56"
          : host.getHostAddress();
    } catch (IllegalArgumentException notAnAddress) {
      return address;
    }
  }
}
