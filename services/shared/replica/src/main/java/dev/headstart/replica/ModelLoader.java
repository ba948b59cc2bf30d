package dev.headstart.replica;

import static java.util.Objects.requireNonNull;

import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.embed.Models;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Loads the sites' models ahead of their first searches, on a thread that no write waits for. */
final class ModelLoader {
  private final Models models;

  /** The newest settings of each site that waits, which bounds the thread's queue. */
  private final Map<String, SiteSettings> waiting = new ConcurrentHashMap<>();

  private final Executor thread =
      new ThreadPoolExecutor(
          0,
          1,
          3,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().daemon().name("model-loader").factory());

  ModelLoader(Models models) {
    this.models = models;
  }

  void load(Site site) {
    if (waiting.put(site.id(), site.settings()) == null) {
      thread.execute(() -> models.load(requireNonNull(waiting.remove(site.id()))));
    }
  }

  /** Completes when all that was asked for so far has loaded or failed. */
  CompletableFuture<Void> finished() {
    return CompletableFuture.runAsync(() -> {}, thread);
  }
}
