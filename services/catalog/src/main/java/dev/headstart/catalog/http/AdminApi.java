package dev.headstart.catalog.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.failure.CatalogException.Kind;
import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.QueryString;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.limits.FairPool;
import dev.headstart.platform.limits.FairQueue;
import dev.headstart.platform.sites.Secrets;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Everything under {@code /admin}: checks the token, finds the route and renders its errors. */
public final class AdminApi implements Api, AutoCloseable {
  /** The largest JSON body. */
  public static final int MAX_BODY_BYTES = 4 << 20;

  private static final String ROOT = "/admin/v1";
  private static final String BEARER = "Bearer ";

  /** They mostly wait for Kafka, and writes that wait together share a transaction. */
  private static final int THREADS_OF_A_SITE = 64;

  private static final int THREADS = 96;

  private static final int QUEUE = 512;
  private static final Duration QUEUE_WAIT = Duration.ofSeconds(30);

  private record Problem(String error, @Nullable String field) {}

  private interface Work<T> {
    T run() throws InterruptedException;
  }

  private final String token;
  private final List<AdminRoute> routes;
  private final FairPool threads =
      new FairPool(
          "admin",
          THREADS,
          THREADS_OF_A_SITE,
          QUEUE,
          FairQueue.Order.OLDEST_FIRST,
          QUEUE_WAIT,
          _ -> {});

  public AdminApi(String token, List<AdminRoute> routes) {
    this.token = token;
    this.routes = List.copyOf(routes);
  }

  public List<AdminRoute> routes() {
    return routes;
  }

  @Override
  public String name() {
    return "admin";
  }

  @Override
  public boolean serves(Call call) {
    return call.rawPath().startsWith("/admin/");
  }

  @Override
  public Uni<Reply> handle(Call call) {
    String authorization = requireNonNullElse(call.header("Authorization"), "");
    if (!authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
        || !Secrets.matches(token, authorization.substring(BEARER.length()).strip())) {
      return Uni.createFrom()
          .item(
              problem(401, "Send the admin token as Authorization: Bearer TOKEN.", null)
                  .withHeader("WWW-Authenticate", "Bearer"));
    }
    String path = call.rawPath();
    var methods = new TreeSet<String>();
    if (path.equals(ROOT) || path.startsWith(ROOT + "/")) {
      List<String> segments = AdminRoute.segments(path.substring(ROOT.length()));
      for (AdminRoute route : routes) {
        Optional<Map<String, String>> values = route.match(segments);
        if (values.isPresent() && route.method().equals(call.method())) {
          return run(route, values.get(), call)
              .map(reply -> reply.withHeader("Cache-Control", "no-store"));
        }
        if (values.isPresent()) {
          methods.add(route.method());
        }
      }
    }
    if (methods.isEmpty()) {
      throw CatalogException.notFound("such route");
    }
    return Uni.createFrom()
        .item(
            problem(405, "Use one of " + methods + ".", null)
                .withHeader("Allow", String.join(", ", methods)));
  }

  private Uni<Reply> run(AdminRoute route, Map<String, String> values, Call call) {
    var query = QueryString.parse(call.rawQuery());
    for (String name : query.names()) {
      InvalidInputException.check(
          route.parameters().contains(name),
          name,
          route.parameters().isEmpty()
              ? "this route takes no parameters"
              : "is not a known parameter; use one of " + new TreeSet<>(route.parameters()));
      InvalidInputException.check(query.all(name).size() == 1, name, "is given more than once");
    }
    String site = values.getOrDefault("site", "");
    return switch (route.action()) {
      case AdminRoute.Blocking action ->
          call.body(MAX_BODY_BYTES)
              .chain(
                  body ->
                      offLoop(
                          site, () -> action.answer(new AdminRequest(call, values, query, body))));
      case AdminRoute.Uploading action ->
          offLoop(
                  site,
                  () -> action.answer(new AdminRequest(call, values, query, new byte[0]), call))
              .chain(reply -> reply);
    };
  }

  private <T> Uni<T> offLoop(String site, Work<T> work) {
    return threads.submit(
        site,
        _ -> {
          try {
            return work.run();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CatalogException.unavailable("The service is stopping.");
          }
        });
  }

  @Override
  public void close() {
    threads.close();
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    return switch (failure) {
      case CompletionException wrapped when wrapped.getCause() != null ->
          failed(call, requireNonNull(wrapped.getCause()));
      case InvalidInputException invalid ->
          problem(Statuses.of(Kind.INVALID), invalid.getMessage(), invalid.field());
      case CatalogException refused -> {
        Reply reply = problem(Statuses.of(refused.kind()), refused.getMessage(), null);
        yield refused.kind() == Kind.UNAVAILABLE ? reply.withHeader("Retry-After", "1") : reply;
      }
      case Refusal refusal -> problem(refusal.status(), refusal.getMessage(), null);
      default -> problem(Statuses.of(Kind.INTERNAL), CatalogException.SEE_THE_LOG, null);
    };
  }

  private static Reply problem(int status, @Nullable String message, @Nullable String field) {
    return Reply.jsonOf(status, new Problem(requireNonNullElse(message, ""), field));
  }
}
