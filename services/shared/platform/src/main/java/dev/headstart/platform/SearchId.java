package dev.headstart.platform;

import com.github.f4b6a3.ulid.Ulid;
import com.github.f4b6a3.ulid.UlidCreator;
import java.time.Duration;
import java.util.Optional;

/** The id that prepare hands out: a ULID, and so it tells its own age. */
public record SearchId(Ulid ulid) {
  /** How long a prepared query is kept. */
  public static final Duration LIFETIME = Duration.ofMinutes(5);

  public static SearchId mint() {
    return new SearchId(UlidCreator.getUlid());
  }

  /** An id that keeps its time and every other bit when it is written as a UUID of version 4. */
  public static SearchId mintAsUuid() {
    return new SearchId(UlidCreator.getUlid().toRfc4122());
  }

  /** Reads a ULID in either letter case. Empty for any other text. */
  public static Optional<SearchId> parse(String text) {
    boolean valid = text.chars().allMatch(letter -> letter < 0x80) && Ulid.isValid(text);
    return valid ? Optional.of(new SearchId(Ulid.from(text))) : Optional.empty();
  }

  /** Negative when the clock of the machine that minted it is ahead. */
  public Duration age() {
    return Duration.ofMillis(System.currentTimeMillis() - ulid.getTime());
  }

  public boolean expired() {
    return age().compareTo(LIFETIME) > 0;
  }

  @Override
  public String toString() {
    return ulid.toString();
  }
}
