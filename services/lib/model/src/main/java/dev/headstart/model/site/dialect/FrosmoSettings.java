package dev.headstart.model.site.dialect;

import org.jspecify.annotations.Nullable;

/** Settings of the Frosmo API. {@code defaultSort} is written like its {@code sortBy} parameter. */
public record FrosmoSettings(@Nullable String defaultSort) {}
