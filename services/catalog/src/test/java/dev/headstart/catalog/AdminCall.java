package dev.headstart.catalog;

import dev.headstart.platform.http.Call;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A call with the admin token, made without a socket. */
final class AdminCall implements Call {
  static final String TOKEN = "secret";

  private final String method;
  private final String[] target;
  private final byte[] content;

  /** Completes when the service begins to save the body. */
  final CompletableFuture<Void> begun = new CompletableFuture<>();

  private final CompletableFuture<Void> sent;

  AdminCall(String method, String target, byte[] content) {
    this(method, target, content, CompletableFuture.completedFuture(null));
  }

  /** An upload whose body ends when {@code sent} completes. */
  AdminCall(String method, String target, byte[] content, CompletableFuture<Void> sent) {
    this.sent = sent;
    this.method = method;
    this.target = target.split("\\?", 2);
    this.content = content;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public String rawPath() {
    return target[0];
  }

  @Override
  public String rawQuery() {
    return target.length > 1 ? target[1] : "";
  }

  @Override
  public String header(String name) {
    return name.equals("Authorization") ? "Bearer " + TOKEN : null;
  }

  @Override
  public String clientAddress() {
    return "127.0.0.1";
  }

  @Override
  public Uni<byte[]> body(int maxBytes) {
    return Uni.createFrom().item(content);
  }

  @Override
  public Uni<byte[]> largeBody(int maxBytes) {
    return body(maxBytes);
  }

  @Override
  public Uni<Long> saveBody(Path file, long maxBytes) {
    try {
      long size = Files.size(Files.write(file, content));
      begun.complete(null);
      return Uni.createFrom().completionStage(sent).replaceWith(size);
    } catch (IOException e) {
      return Uni.createFrom().failure(e);
    }
  }
}
