package dev.headstart.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.security.auth.callback.Callback;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerValidatorCallback;
import org.apache.kafka.common.security.oauthbearer.internals.secured.BasicOAuthBearerToken;

/** An OAuth server on loopback, which has one token to give. */
final class TokenIssuer implements AutoCloseable {
  private static final Instant EXPIRY = Instant.now().plusSeconds(3600);
  private static final String TOKEN =
      Stream.of(
              "{\"alg\":\"RS256\"}",
              "{\"sub\":\"shop\",\"exp\":" + EXPIRY.getEpochSecond() + "}",
              "signature")
          .map(part -> Base64.getUrlEncoder().withoutPadding().encodeToString(part.getBytes(UTF_8)))
          .collect(Collectors.joining("."));

  private final HttpServer server;

  /** The broker's side, which takes only that token. */
  public static final class Check implements AuthenticateCallbackHandler {
    @Override
    public void handle(Callback[] callbacks) {
      if (callbacks[0] instanceof OAuthBearerValidatorCallback login) {
        if (login.tokenValue().equals(TOKEN)) {
          login.token(
              new BasicOAuthBearerToken(TOKEN, Set.of(), EXPIRY.toEpochMilli(), "shop", 0L));
        } else {
          login.error("invalid_token", null, null);
        }
      }
    }

    @Override
    public void configure(
        Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> logins) {}

    @Override
    public void close() {}
  }

  TokenIssuer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/token",
        exchange -> {
          try (exchange) {
            byte[] body = ("{\"access_token\":\"" + TOKEN + "\"}").getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/token";
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
