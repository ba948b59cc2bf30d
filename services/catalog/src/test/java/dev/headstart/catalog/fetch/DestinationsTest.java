package dev.headstart.catalog.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here can connect or look a name up: the resolver is a stub, and there is no client. */
class DestinationsTest {
  private static final String REFUSED = "neither public nor in HEADSTART_FETCH_ALLOW";

  private static Destinations answering(String addresses, String... allowed) {
    return new Destinations(
        List.of(allowed),
        _ ->
            Stream.of(addresses.split(" "))
                .map(InetAddress::ofLiteral)
                .toArray(InetAddress[]::new));
  }

  private static List<InetAddress> check(Destinations destinations, String url) throws Exception {
    return destinations.of(WebAddress.parse(url).orElseThrow(), Duration.ofMinutes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0.0.0.0",
    "10.0.0.1",
    "100.64.0.0",
    "100.127.255.255",
    "127.9.9.9",
    "168.63.129.16",
    "169.254.169.254",
    "172.16.0.0",
    "172.31.255.255",
    "192.0.0.192",
    "192.168.1.1",
    "198.19.0.1",
    "224.0.0.1",
    "255.255.255.255",
    "::",
    "::1",
    "::10.0.0.1",
    "::ffff:10.0.0.1",
    "::ffff:0:10.0.0.1",
    "64:ff9b::10.0.0.1",
    "64:ff9b:1::1",
    "2001:0:a00:1::",
    "2001:db8::1",
    "2002:a00:1::",
    "fc00::1",
    "fd00:ec2::254",
    "fe80::1",
    "fec0::1",
    "ff02::1"
  })
  void refusesAnAddressThatIsNotPublicHoweverItIsReached(String address) {
    String literal = address.contains(":") ? "[" + address + "]" : address;

    assertThatThrownBy(() -> check(answering("1.2.3.4"), "http://" + literal + "/a.jpg"))
        .hasMessageContaining(REFUSED);
    assertThatThrownBy(() -> check(answering(address), "https://cdn.test/a.jpg"))
        .hasMessageContaining(REFUSED);
    assertThatThrownBy(() -> check(answering("1.2.3.4 " + address), "https://cdn.test/a.jpg"))
        .hasMessageContaining(REFUSED);
  }

  @Test
  void refusesAMappedAddressThatAResolverLeavesAsIpv6() throws Exception {
    byte[] mapped = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 127, 0, 0, 1};

    assertThat(PublicAddresses.include(Inet6Address.getByAddress(null, mapped, 0))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.3.4",
    "100.128.0.0",
    "172.15.255.255",
    "172.32.0.0",
    "2600::1",
    "64:ff9b::1.2.3.4"
  })
  void passesAPublicAddress(String address) throws Exception {
    assertThat(check(answering(address), "https://cdn.test/a.jpg"))
        .containsExactly(InetAddress.ofLiteral(address));
  }

  @ParameterizedTest
  @CsvSource({
    "Files.Test, http://files.TEST:81/, true",
    "files.test, http://a.files.test/, false",
    "files.test:443, https://files.test/, true",
    "files.test:443, http://files.test/, false",
    "10.0.0.5, http://10.0.0.5:9000/, true",
    "10.0.0.5, http://10.0.0.50/, false",
    "10.0.0.5, http://files.test/, false",
    "::1, http://[0:0::1]/, true",
    "[::1]:9000, http://[::1]:9001/, false"
  })
  void allowsAHostOnlyAsItIsListed(String entry, String url, boolean allowed) throws Exception {
    Destinations destinations = answering("10.0.0.5", "other.test", " " + entry);
    if (allowed) {
      assertThat(check(destinations, url)).hasSize(1);
    } else {
      assertThatThrownBy(() -> check(destinations, url)).hasMessageContaining(REFUSED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/shop/mug.svg",
        "mug.jpg",
        "file:///etc/hosts",
        "ftp://cdn.test/a",
        "data:image/png,a",
        "http://",
        "http://cdn.test:70000/",
        "http://me:word@cdn.test/",
        "http://cdn.test@10.0.0.1/",
        "http://cdn.test\\@10.0.0.1/",
        "http://a b/",
        "http://%31.test/",
        "http://[fe80::1%25eth0]/",
        "http://2130706433/",
        "http://0x7f000001/",
        "http://0x7f.1/",
        "http://0177.0.0.1/",
        "http://127.1/",
        "http://127.0.0.1./",
        "http://0/"
      })
  void readsNoOtherSchemeAndNoOddHost(String url) {
    assertThat(WebAddress.parse(url)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          HTTP://Cdn.Test?v=1#top          ; http  ; cdn.test           ; /?v=1
          //my_shop.test/a%20b.jpg         ; https ; my_shop.test       ; /a%20b.jpg
          https://bücher.test/é 5%|[1].jpg ; https ; xn--bcher-kva.test ; /%C3%A9%205%25%7C%5B1%5D.jpg
          http://①②⑦。0。0。1/             ; http  ; 127.0.0.1          ; /
          """)
  void readsUrlsAsFeedsWriteThem(String url, String scheme, String host, String target) {
    assertThat(WebAddress.parse(url)).contains(new WebAddress(scheme, host, -1, target));
  }

  @Test
  void givesUpOnAResolverThatDoesNotAnswer() {
    var answer = new CompletableFuture<InetAddress[]>();
    var destinations = new Destinations(List.of(), _ -> answer.join());
    WebAddress url = WebAddress.parse("https://cdn.test/").orElseThrow();

    assertThatThrownBy(() -> destinations.of(url, Duration.ofMillis(10)))
        .hasMessage("The host cdn.test was not found.");
    answer.cancel(false);
  }
}
