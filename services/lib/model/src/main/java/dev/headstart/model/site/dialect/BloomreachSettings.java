package dev.headstart.model.site.dialect;

import org.jspecify.annotations.Nullable;

/** Settings of the Bloomreach API. */
public record BloomreachSettings(@Nullable String authKey, @Nullable String facetVersion) {}
