package dev.headstart.platform.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.model.site.Site;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.jobs.PrepareJob.Task;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Outbox;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.limits.Admission;
import dev.headstart.platform.observe.Labelled;
import dev.headstart.platform.observe.Trace;
import dev.headstart.platform.observe.Tracing;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Queues queries for the workers. A job only ever saves time, so it is dropped sooner than waited
 * for.
 */
@Singleton
public final class PrepareQueue implements AutoCloseable {
  /** The W3C header that carries the trace from prepare to the worker. */
  public static final String TRACE_HEADER = "traceparent";

  private static final Map<String, ?> PRODUCER =
      Map.of(
          ProducerConfig.ACKS_CONFIG,
          "1",
          ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
          false,
          ProducerConfig.BUFFER_MEMORY_CONFIG,
          4 << 20,
          ProducerConfig.MAX_BLOCK_MS_CONFIG,
          2_000,
          ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
          5_000,
          ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
          10_000);

  private enum Outcome {
    QUEUED,
    RATE_LIMITED,
    OVERLOADED
  }

  private final String topic;
  private final Outbox outbox;
  private final Admission admission;
  private final Tracing tracing;
  private final Labelled<Outcome, Counter> outcomes;

  PrepareQueue(
      Kafka kafka,
      Admission admission,
      Tracing tracing,
      PlatformConfig config,
      MeterRegistry registry) {
    this.topic = kafka.name(Topic.PREPARE);
    this.admission = admission;
    this.tracing = tracing;
    this.outcomes =
        Labelled.counters(
            registry,
            "headstart.prepare.requests",
            "Queries offered for preparing",
            "outcome",
            Outcome.class);
    Counter lost =
        Counter.builder("headstart.prepare.lost")
            .description("Queued jobs that did not reach Kafka")
            .register(registry);
    this.outbox =
        new Outbox(kafka, Topic.PREPARE, config.limits().prepareQueue(), PRODUCER, lost::increment);
    outbox.start();
  }

  /** Mints an id and queues its job, unless a limit is reached. Never blocks and never refuses. */
  public SearchId submit(Site site, String query, boolean asTyped, Task task, Call call) {
    SearchId id = SearchId.mint();
    submit(site, new PrepareJob(id, site.id(), site.revision(), query, asTyped, task), call);
    return id;
  }

  /** The same for a photo, which waits in Redis under this id. */
  public void submitPhoto(Site site, SearchId id, Call call) {
    submit(site, new PrepareJob(id, site.id(), site.revision(), "", false, Task.PHOTO), call);
  }

  private void submit(Site site, PrepareJob job, Call call) {
    try (Trace trace = tracing.prepare(job.id(), site.id(), call.header("traceparent"))) {
      Outcome outcome =
          admission.allowsPrepare(site, call) ? publish(job, trace) : Outcome.RATE_LIMITED;
      outcomes.get(outcome).increment();
      trace.outcome(outcome);
    }
  }

  /** True once Kafka has been reached. */
  public boolean connected() {
    return outbox.connected();
  }

  private Outcome publish(PrepareJob job, Trace trace) {
    // Keyed by id and not by site, so that one busy site spreads over all workers.
    var record = new ProducerRecord<>(topic, job.id().toString(), job.encode());
    trace
        .traceparent()
        .ifPresent(parent -> record.headers().add(TRACE_HEADER, parent.getBytes(UTF_8)));
    return outbox.offer(record) ? Outcome.QUEUED : Outcome.OVERLOADED;
  }

  @PreDestroy
  @Override
  public void close() {
    outbox.close();
  }
}
