package dev.headstart.model.site.dialect;

import org.jspecify.annotations.Nullable;

/** Settings of the Elevate API. */
public record ElevateSettings(@Nullable String privateKey) {}
