package dev.headstart.catalog.fetch;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells the addresses of the public internet from those set aside for other uses. */
final class PublicAddresses {
  /** Loopback, mapped, unique local, link-local and multicast addresses all lie outside it. */
  private static final Network GLOBAL_IPV6 = Network.of("2000::/3");

  /** How a network without IPv4 reaches the IPv4 address in the last four bytes. */
  private static final Network NAT64 = Network.of("64:ff9b::/96");

  private static final List<Network> SET_ASIDE =
      Stream.of(
              "0.0.0.0/8", // This network
              "10.0.0.0/8", // Private
              "100.64.0.0/10", // Carrier-grade NAT
              "127.0.0.0/8", // Loopback
              "168.63.129.16/32", // Azure's host agent
              "169.254.0.0/16", // Link-local, with the clouds' metadata services
              "172.16.0.0/12", // Private
              "192.0.0.0/24", // Protocol assignments
              "192.0.2.0/24", // Documentation
              "192.88.99.0/24", // 6to4 relays
              "192.168.0.0/16", // Private
              "198.18.0.0/15", // Benchmarks
              "198.51.100.0/24", // Documentation
              "203.0.113.0/24", // Documentation
              "224.0.0.0/3", // Multicast, reserved and broadcast
              "2001::/23", // Protocol assignments, with Teredo
              "2001:db8::/32", // Documentation
              "2002::/16", // 6to4
              "3fff::/20") // Documentation
          .map(Network::of)
          .toList();

  private record Network(int bytes, int hostBits, BigInteger prefix) {
    static Network of(String cidr) {
      int slash = cidr.indexOf('/');
      byte[] first = InetAddress.ofLiteral(cidr.substring(0, slash)).getAddress();
      int hostBits = first.length * Byte.SIZE - Integer.parseInt(cidr.substring(slash + 1));
      return new Network(first.length, hostBits, new BigInteger(1, first).shiftRight(hostBits));
    }

    boolean holds(byte[] address) {
      return address.length == bytes
          && new BigInteger(1, address).shiftRight(hostBits).equals(prefix);
    }
  }

  private PublicAddresses() {}

  static boolean include(InetAddress address) {
    byte[] given = address.getAddress();
    byte[] reached = NAT64.holds(given) ? Arrays.copyOfRange(given, 12, 16) : given;
    return (reached.length == 4 || GLOBAL_IPV6.holds(reached))
        && SET_ASIDE.stream().noneMatch(network -> network.holds(reached));
  }
}
