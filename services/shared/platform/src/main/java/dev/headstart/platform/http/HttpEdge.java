package dev.headstart.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.platform.PlatformConfig;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jboss.logging.Logger;

/** Hands each request to the {@link Api} that serves it. */
@Singleton
final class HttpEdge {
  private static final Logger LOG = Logger.getLogger(HttpEdge.class);
  private static final Reply NOT_FOUND =
      Reply.json(404, "{\"error\":\"Not found\"}".getBytes(UTF_8));
  private static final Reply BROKEN =
      Reply.json(500, "{\"error\":\"Internal error\"}".getBytes(UTF_8));

  private record Mounted(Api api, HttpMetrics metrics) {}

  private final List<Mounted> apis;
  private final int trustedProxies;
  private final CallMemory memory;

  HttpEdge(@All List<Api> apis, PlatformConfig config, CallMemory memory, MeterRegistry registry) {
    this.apis =
        apis.stream()
            .sorted(Comparator.comparingInt(Api::order).thenComparing(Api::name))
            .map(api -> new Mounted(api, new HttpMetrics(registry, api.name())))
            .toList();
    this.trustedProxies = config.trustedProxies();
    this.memory = memory;
  }

  void mount(@Observes Router router) {
    // First, and without a path: matching any path makes the router normalise it.
    router.route().order(Integer.MIN_VALUE).handler(this::route);
  }

  private void route(RoutingContext context) {
    var call = new VertxCall(context.vertx(), context.request(), trustedProxies, memory.lease());
    for (Mounted mounted : apis) {
      if (mounted.api().serves(call)) {
        answer(mounted, call);
        return;
      }
    }
    if (call.rawPath().startsWith("/q/")) {
      context.next();
    } else {
      call.send(NOT_FOUND);
    }
  }

  private static void answer(Mounted mounted, VertxCall call) {
    long started = System.nanoTime();
    Api api = mounted.api();
    Uni.createFrom()
        .<Reply>deferred(() -> api.handle(call))
        .invoke(call::makeRoomFor)
        .subscribe()
        .with(
            reply -> send(mounted, call, reply, started),
            failure -> send(mounted, call, render(api, call, failure), started));
  }

  private static Reply render(Api api, Call call, Throwable failure) {
    Reply reply;
    try {
      reply = api.failed(call, failure);
    } catch (RuntimeException e) {
      LOG.errorf(e, "The %s API could not render an error", api.name());
      reply = BROKEN;
    }
    if (reply.status() == 500) {
      // Not the URL: it can hold a token, and what a shopper typed.
      LOG.errorf(failure, "A %s call to the %s API failed", call.method(), api.name());
    }
    if (failure instanceof Refusal refusal && refusal.retryAfterSeconds() > 0) {
      return reply.withHeader("Retry-After", Integer.toString(refusal.retryAfterSeconds()));
    }
    return reply;
  }

  private static void send(Mounted mounted, VertxCall call, Reply reply, long started) {
    int status = reply.status();
    try {
      call.send(reply);
    } catch (IllegalArgumentException e) {
      LOG.errorf("The %s API made a header that HTTP cannot carry", mounted.api().name());
      status = BROKEN.status();
      call.send(BROKEN);
    }
    mounted.metrics().answered(status, System.nanoTime() - started);
  }
}
