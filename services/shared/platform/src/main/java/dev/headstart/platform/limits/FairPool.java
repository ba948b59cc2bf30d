package dev.headstart.platform.limits;

import dev.headstart.platform.http.Refusal;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Threads for blocking work, shared fairly between sites, that refuse what they cannot do soon. */
public final class FairPool implements AutoCloseable {
  /** The place of one task among the pool's threads. Only the task's own thread may use it. */
  public final class Place {
    private final String site;
    private boolean left;

    private Place(String site) {
      this.site = site;
    }

    String site() {
      return site;
    }

    /** Gives the place to a new thread. The task goes on outside the pool and its site's share. */
    void leave() {
      left = true;
      queue.done(site);
      startThread();
    }
  }

  private record Task<T>(
      Place place, Function<Place, T> work, UniEmitter<? super T> result, long queuedAt) {
    void run() {
      T value;
      try {
        value = work.apply(place);
      } catch (RuntimeException | Error e) {
        result.fail(e);
        return;
      }
      result.complete(value);
    }
  }

  private final FairQueue<Task<?>> queue;
  private final long maxWaitNanos;
  private final LongConsumer onDequeued;
  private final ThreadFactory factory;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /**
   * Starts the threads.
   *
   * @param share the most threads that one site may hold
   * @param onDequeued gets the {@link System#nanoTime} at which each task was queued
   */
  public FairPool(
      String name,
      int threadCount,
      int share,
      int capacity,
      FairQueue.Order order,
      Duration maxWait,
      LongConsumer onDequeued) {
    this.queue = new FairQueue<>(capacity, share, order);
    this.maxWaitNanos = maxWait.toNanos();
    this.onDequeued = onDequeued;
    this.factory = Thread.ofPlatform().daemon().name("headstart-" + name + "-", 1).factory();
    for (int i = 0; i < threadCount; i++) {
      startThread();
    }
  }

  /**
   * Runs {@code work} on subscription, and emits on the pool's thread. Fails with a 503 {@link
   * Refusal}, the work not begun, when the queue is full or the wait was too long.
   */
  public <T> Uni<T> submit(String site, Function<Place, T> work) {
    return Uni.createFrom()
        .emitter(
            result ->
                queue
                    .add(site, new Task<T>(new Place(site), work, result, System.nanoTime()))
                    .ifPresent(shed -> shed.result().fail(Refusal.overloaded())));
  }

  public int queued() {
    return queue.size();
  }

  private void startThread() {
    Thread thread = factory.newThread(this::serve);
    threads.add(thread);
    thread.start();
  }

  private void serve() {
    while (!closed) {
      Task<?> task;
      try {
        task = queue.take();
      } catch (InterruptedException e) {
        continue;
      }
      onDequeued.accept(task.queuedAt());
      if (System.nanoTime() - task.queuedAt() > maxWaitNanos) {
        task.result().fail(Refusal.overloaded());
      } else {
        task.run();
      }
      if (task.place().left) {
        break;
      }
      queue.done(task.place().site);
    }
    threads.remove(Thread.currentThread());
  }

  /** Waits briefly for the work under way, so that what it uses can be closed next. */
  @Override
  public void close() {
    closed = true;
    threads.forEach(Thread::interrupt);
    try {
      for (Thread thread : threads) {
        thread.join(Duration.ofSeconds(2));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
