package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Unchecked.unchecked;

import dev.headstart.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;

/**
 * A way to every broker that a test can cut. Each broker has a listener for it, which it advertises
 * at a proxy on loopback. While cut, connections stay open and carry nothing. What was sent arrives
 * late, as when a network comes back.
 */
public final class KafkaLink implements AutoCloseable {
  private final List<ServerSocket> proxies = new ArrayList<>();
  private volatile CountDownLatch mended = new CountDownLatch(0);

  KafkaLink() {}

  /** Starts a proxy for a broker's listener, and gives the address to advertise. */
  String add(int listenerPort) {
    var proxy = unchecked(() -> new ServerSocket(0, 0, InetAddress.getByName(Loopback.HOST)));
    proxies.add(proxy);
    Thread.startVirtualThread(
        () -> {
          try {
            while (true) {
              Socket client = proxy.accept();
              Thread.startVirtualThread(() -> relay(client, listenerPort));
            }
          } catch (IOException closed) {
            // The cluster has stopped.
          }
        });
    return address(proxy);
  }

  /** The bootstrap servers of a client that is to use this link alone. */
  public String servers() {
    return proxies.stream().map(KafkaLink::address).collect(Collectors.joining(","));
  }

  public void cut() {
    mended = new CountDownLatch(1);
  }

  public void mend() {
    mended.countDown();
  }

  private void relay(Socket client, int port) {
    try (client;
        var broker = new Socket(Loopback.HOST, port)) {
      Thread.startVirtualThread(() -> copy(broker, client));
      copy(client, broker);
    } catch (IOException brokerIsDown) {
      // The client sees its connection close.
    }
  }

  private void copy(Socket from, Socket to) {
    var buffer = new byte[64 << 10];
    try (to) {
      to.setTcpNoDelay(true);
      for (int size; (size = from.getInputStream().read(buffer)) >= 0; ) {
        mended.await();
        to.getOutputStream().write(buffer, 0, size);
      }
    } catch (IOException | InterruptedException ended) {
      // Closing one side ends the copying the other way too.
    }
  }

  private static String address(ServerSocket proxy) {
    return Loopback.HOST + ":" + proxy.getLocalPort();
  }

  @Override
  public void close() {
    mend();
    for (ServerSocket proxy : proxies) {
      try {
        proxy.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
