package dev.headstart.platform.observe;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks through the exceptions that libraries wrap around what really went wrong. */
public final class Causes {
  private static final int DEEPEST = 10;

  private Causes() {}

  /** Whether the failure or one of its causes is of {@code type}. */
  public static boolean include(Throwable failure, Class<? extends Throwable> type) {
    return chain(failure).anyMatch(type::isInstance);
  }

  /**
   * One line with every cause, the root last. A wrapper that only repeats its cause is left out.
   */
  public static String describe(Throwable failure) {
    return chain(failure)
        .filter(link -> !String.valueOf(link.getCause()).equals(link.getMessage()))
        .map(
            link ->
                link.getClass().getSimpleName()
                    + (link.getMessage() == null ? "" : ": " + link.getMessage()))
        .distinct()
        .collect(Collectors.joining("; caused by "));
  }

  private static Stream<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
  }
}
