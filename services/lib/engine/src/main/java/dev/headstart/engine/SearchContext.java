package dev.headstart.engine;

import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.query.PreparedQuery;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a search needs beside the request and the catalogue.
 *
 * @param prepared required when the request's subject is a query
 * @param now decides which rules are in date
 */
public record SearchContext(
    @Nullable PreparedQuery prepared, Trends trends, Visitor visitor, Instant now, Budget budget) {}
