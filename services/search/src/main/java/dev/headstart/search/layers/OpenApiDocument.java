package dev.headstart.search.layers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Serves the storefront API's description: as YAML, or as JSON to a caller who asks for that. */
@Singleton
final class OpenApiDocument implements Api {
  private static final String PATH = "/q/openapi";

  private final Reply yaml;
  private final Reply json;

  OpenApiDocument() {
    try (InputStream source =
        requireNonNull(OpenApiDocument.class.getResourceAsStream("openapi.yaml"))) {
      byte[] written = source.readAllBytes();
      yaml = Reply.of(200, "application/yaml; charset=utf-8", written);
      json = Reply.jsonOf(200, new YAMLMapper().readTree(written));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String name() {
    return "openapi";
  }

  @Override
  public boolean serves(Call call) {
    return call.method().equals("GET")
        && (call.rawPath().equals(PATH) || call.rawPath().equals(PATH + ".json"));
  }

  @Override
  public Uni<Reply> handle(Call call) {
    boolean wantsJson =
        call.rawPath().endsWith(".json")
            || call.rawQuery().equalsIgnoreCase("format=json")
            || requireNonNullElse(call.header("Accept"), "").startsWith("application/json");
    return Uni.createFrom().item((wantsJson ? json : yaml).withHeader("Vary", "Accept"));
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    return Reply.empty(500);
  }
}
