package dev.headstart.preparation;

import dev.headstart.query.QuerySource;
import dev.headstart.query.expander.ExpanderQuestion;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Function;

/** A service's way to read a query against one site's words, off the event loop. */
@FunctionalInterface
public interface SourceThreads {
  /** Fails when the service cannot take the work. */
  Uni<Optional<ExpanderQuestion>> run(Function<QuerySource, Optional<ExpanderQuestion>> reading);
}
