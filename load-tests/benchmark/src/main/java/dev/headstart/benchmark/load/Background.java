package dev.headstart.benchmark.load;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work that runs beside a measurement. */
public final class Background<T> {
  private final FutureTask<T> task;

  public Background(Callable<T> work) {
    task = new FutureTask<>(work);
    Thread.ofPlatform().daemon().start(task);
  }

  public boolean done() {
    return task.isDone();
  }

  public T result() throws InterruptedException {
    try {
      return task.get(30, TimeUnit.MINUTES);
    } catch (ExecutionException | TimeoutException e) {
      throw new IllegalStateException("Background work failed", e);
    }
  }
}
