package dev.headstart.prepare;

import dev.headstart.platform.Readiness;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.jobs.PrepareJob.Task;
import dev.headstart.platform.jobs.PrepareQueue;
import dev.headstart.storefront.StorefrontCall;
import dev.headstart.storefront.StorefrontEdge;
import dev.headstart.storefront.body.ListingBody;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Answers prepare with an id at once, and leaves the work to a worker. */
@Singleton
final class PrepareApi implements Api, Readiness {
  record Accepted(String searchId) {}

  private final StorefrontEdge edge;
  private final PrepareQueue jobs;

  PrepareApi(StorefrontEdge edge, PrepareQueue jobs) {
    this.edge = edge;
    this.jobs = jobs;
  }

  @Override
  public String name() {
    return "prepare";
  }

  /** Asked early, since it takes many calls. The rest of the storefront API leaves them to it. */
  @Override
  public int order() {
    return -1;
  }

  @Override
  public boolean serves(Call call) {
    return StorefrontEdge.isPrepare(call);
  }

  @Override
  public Uni<Reply> handle(Call call) {
    return edge.handle(call, this::accept);
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    return edge.failed(call, failure);
  }

  private Uni<Reply> accept(StorefrontCall call) {
    String query = call.query();
    return call.body(ListingBody.class)
        .map(
            body ->
                Reply.jsonOf(
                    202,
                    new Accepted(
                        jobs.submit(call.site(), query, body.asTyped(), task(body), call.http())
                            .toString())));
  }

  private static Task task(ListingBody body) {
    return body.tuning() != null && body.tuning().toTuning().visualWeight() > 0
        ? Task.VISUAL_QUERY
        : Task.QUERY;
  }

  @Override
  public Optional<String> waitingFor() {
    return jobs.connected() ? Optional.empty() : Optional.of("a first connection to Kafka");
  }
}
