package dev.headstart.preparation;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.site.Site;
import dev.headstart.platform.observe.Labelled;
import dev.headstart.platform.redis.RedisCache;
import dev.headstart.query.expander.ExpanderConfig;
import dev.headstart.query.expander.ExpanderQuestion;
import dev.headstart.query.expander.Expansion.Answer;
import dev.headstart.query.expander.LanguageModelExpander;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The language model's answer for a query; none when it is not asked, or gives none in time. */
@Singleton
final class Expansions implements AutoCloseable {
  static final Uni<Answer> NONE = Uni.createFrom().item(Answer.NONE);

  private record Asked(String site, ExpanderQuestion question) {}

  private final @Nullable SharedExpander expander;
  private final Duration searchWait;

  /** Joins callers who ask at once, and keeps a shopper's pages alike while Redis is away. */
  private final AsyncCache<Asked, Answer> recent =
      Caffeine.newBuilder()
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofMinutes(1))
          .buildAsync();

  Expansions(ExpanderSettings settings, RedisCache redis, MeterRegistry registry) {
    searchWait = settings.searchWait().orElse(settings.deadline());
    var outcomes =
        Labelled.counters(
            registry,
            "headstart.expander.requests",
            "Queries that wanted the language model's answer",
            "outcome",
            SharedExpander.Outcome.class);
    expander =
        settings
            .url()
            .map(
                url -> {
                  try {
                    var config =
                        new ExpanderConfig(
                            url,
                            settings.model().orElse(""),
                            settings.apiKey().orElse(null),
                            settings.deadline(),
                            ExpanderConfig.extraBody(settings.extraBody().orElse("{}")));
                    return new SharedExpander(
                        new LanguageModelExpander(config, InstantSource.system()),
                        settings,
                        redis,
                        outcome -> outcomes.get(outcome).increment());
                  } catch (IllegalArgumentException e) {
                    throw new ConfigurationException(
                        "HEADSTART_EXPANDER_URL is set, but " + e.getMessage());
                  }
                })
            .orElse(null);
  }

  boolean isOn() {
    return expander != null;
  }

  Uni<Answer> forWorker(Site site, Optional<ExpanderQuestion> question) {
    return Uni.createFrom().completionStage(() -> ask(site, question));
  }

  /** A search that gives up leaves the call running, for whoever asks next. */
  Uni<Answer> forSearch(Site site, Optional<ExpanderQuestion> question) {
    return Uni.createFrom()
        .completionStage(
            () ->
                ask(site, question)
                    .completeOnTimeout(Answer.NONE, searchWait.toNanos(), TimeUnit.NANOSECONDS));
  }

  /** The caller's own copy of the shared future. */
  private CompletableFuture<Answer> ask(Site site, Optional<ExpanderQuestion> question) {
    SharedExpander from = expander;
    if (from == null || question.isEmpty()) {
      return CompletableFuture.completedFuture(Answer.NONE);
    }
    return recent
        .get(
            new Asked(site.id(), question.get()),
            (asked, _) -> from.answer(asked.site(), asked.question()).subscribeAsCompletionStage())
        .exceptionally(_ -> Answer.NONE);
  }

  @PreDestroy
  @Override
  public void close() {
    if (expander != null) {
      expander.close();
    }
  }
}
