package dev.headstart.model.product;

import org.jspecify.annotations.Nullable;

/** What a product shows in one view of the catalogue, in place of its own title, URL and image. */
public record View(@Nullable String title, @Nullable String url, @Nullable String imageUrl) {}
