package dev.headstart.preparation;

import dev.headstart.model.Json;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.limits.RateLimiter;
import dev.headstart.platform.observe.ThrottledLog;
import dev.headstart.platform.redis.RedisCache;
import dev.headstart.platform.sites.Secrets;
import dev.headstart.query.expander.ExpanderQuestion;
import dev.headstart.query.expander.Expansion;
import dev.headstart.query.expander.Expansion.Answer;
import dev.headstart.query.expander.LanguageModelExpander;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Asks the language model once for each site and question, whichever process needs it, and within
 * the site's budget. The process that claims the question's key in Redis asks, and the others wait
 * for it.
 */
final class SharedExpander implements AutoCloseable {
  private static final Duration BUDGET_PERIOD = Duration.ofHours(1);
  private static final Duration LOOK_AGAIN = Duration.ofMillis(25);

  /** For the claimant's own calls to Redis. */
  private static final Duration CLAIM_MARGIN = Duration.ofMillis(500);

  private static final byte[] CLAIMED = new byte[0];

  enum Outcome {
    SHARED,
    ANSWERED,
    OVER_BUDGET,
    TIMEOUT,
    UNAVAILABLE,
    INVALID_REPLY,
    CIRCUIT_OPEN,
    BUSY
  }

  private final LanguageModelExpander model;
  private final ExpanderSettings settings;
  private final RedisCache redis;
  private final Consumer<Outcome> count;
  private final RateLimiter budgetWithoutRedis;
  private final ThrottledLog warnings = new ThrottledLog(Logger.getLogger(SharedExpander.class));

  SharedExpander(
      LanguageModelExpander model,
      ExpanderSettings settings,
      RedisCache redis,
      Consumer<Outcome> count) {
    this.model = model;
    this.settings = settings;
    this.redis = redis;
    this.count = count;
    this.budgetWithoutRedis =
        new RateLimiter(
            settings.budget(), BUDGET_PERIOD, BUDGET_PERIOD.dividedBy(10), System::nanoTime);
  }

  /** The key holds the version of the stored form, so that releases can share one Redis. */
  Uni<Answer> answer(String site, ExpanderQuestion question) {
    String key = "expansion:2:" + site + ":" + Secrets.digest(model.identify(question));
    Duration claim = settings.deadline().plus(CLAIM_MARGIN);
    return redis
        .putIfAbsent(key, CLAIMED, claim)
        .flatMap(
            mine ->
                mine
                    ? Uni.createFrom().item(Optional.<Answer>empty())
                    : await(key, System.nanoTime() + claim.toNanos()).map(Optional::of))
        .onFailure()
        .recoverWithItem(Optional.empty())
        .flatMap(
            shared ->
                shared.isPresent()
                    ? Uni.createFrom().item(shared.get())
                    : ask(site, question).flatMap(answer -> share(key, answer)));
  }

  private Uni<Answer> await(String key, long giveUpAt) {
    return redis
        .get(key)
        .flatMap(
            value -> {
              if (value.isPresent() && value.get().length > 0) {
                Answer answer = Json.read(value.get(), Answer.class);
                count.accept(Outcome.SHARED);
                return Uni.createFrom().item(answer);
              }
              if (value.isEmpty() || System.nanoTime() - giveUpAt > 0) {
                count.accept(Outcome.TIMEOUT);
                return Expansions.NONE;
              }
              return Uni.createFrom()
                  .voidItem()
                  .onItem()
                  .delayIt()
                  .by(LOOK_AGAIN)
                  .flatMap(_ -> await(key, giveUpAt));
            });
  }

  private Uni<Optional<Answer>> ask(String site, ExpanderQuestion question) {
    return spend(site)
        .flatMap(
            allowed -> {
              if (!allowed) {
                count.accept(Outcome.OVER_BUDGET);
                return Uni.createFrom().item(Optional.empty());
              }
              return Uni.createFrom()
                  .completionStage(() -> model.expand(question))
                  .map(this::answerOf);
            });
  }

  private Uni<Boolean> spend(String site) {
    long period = Instant.now().getEpochSecond() / BUDGET_PERIOD.toSeconds();
    return redis
        .increment("expander-budget:" + site + ":" + period, BUDGET_PERIOD)
        .map(spent -> spent <= settings.budget())
        .onFailure()
        .recoverWithItem(() -> budgetWithoutRedis.tryAcquire(site));
  }

  private Optional<Answer> answerOf(Expansion expansion) {
    return switch (expansion) {
      case Answer answer -> {
        count.accept(Outcome.ANSWERED);
        yield Optional.of(answer);
      }
      case Expansion.Failed(Expansion.Cause cause, String detail) -> {
        warnings.warn("The language model gave no usable answer: " + detail);
        count.accept(
            switch (cause) {
              case TIMEOUT -> Outcome.TIMEOUT;
              case UNAVAILABLE -> Outcome.UNAVAILABLE;
              case INVALID_REPLY -> Outcome.INVALID_REPLY;
              case CIRCUIT_OPEN -> Outcome.CIRCUIT_OPEN;
              case BUSY -> Outcome.BUSY;
            });
        yield Optional.empty();
      }
    };
  }

  /** The lack of an answer is shared too, for as long as a search id lasts, so that pages agree. */
  private Uni<Answer> share(String key, Optional<Answer> given) {
    Answer answer = given.orElse(Answer.NONE);
    // Not waited for: a frozen Redis must not hold the answer back.
    redis
        .put(key, Json.write(answer), given.isPresent() ? settings.keep() : SearchId.LIFETIME)
        .subscribe()
        .with(_ -> {}, _ -> {});
    return Uni.createFrom().item(answer);
  }

  @Override
  public void close() {
    model.close();
  }
}
