package dev.headstart.platform.limits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A bounded queue in which sites take turns, and the site with most waiting loses when it is full.
 */
public final class FairQueue<T> {
  private final int capacity;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition notEmpty = lock.newCondition();

  /** In order of turn. No line is empty. */
  private final LinkedHashMap<String, ArrayDeque<T>> lines = new LinkedHashMap<>();

  private int size;

  public FairQueue(int capacity) {
    this.capacity = capacity;
  }

  /**
   * Adds an item. When the queue was full, returns the one that lost its place, which may be it.
   */
  public Optional<T> add(String site, T item) {
    lock.lock();
    try {
      ArrayDeque<T> own = lines.computeIfAbsent(site, _ -> new ArrayDeque<>());
      own.addLast(item);
      if (size < capacity) {
        size++;
        notEmpty.signal();
        return Optional.empty();
      }
      ArrayDeque<T> longest = own;
      for (ArrayDeque<T> line : lines.values()) {
        longest = line.size() > longest.size() ? line : longest;
      }
      T shed = longest.removeLast();
      if (own.isEmpty()) {
        lines.remove(site);
      }
      return Optional.of(shed);
    } finally {
      lock.unlock();
    }
  }

  /** Blocks until there is an item, and takes the oldest of the site whose turn it is. */
  public T take() throws InterruptedException {
    lock.lock();
    try {
      while (size == 0) {
        notEmpty.await();
      }
      Map.Entry<String, ArrayDeque<T>> turn = requireNonNull(lines.pollFirstEntry());
      T item = turn.getValue().removeFirst();
      if (!turn.getValue().isEmpty()) {
        lines.put(turn.getKey(), turn.getValue());
      }
      size--;
      return item;
    } finally {
      lock.unlock();
    }
  }

  public int size() {
    lock.lock();
    try {
      return size;
    } finally {
      lock.unlock();
    }
  }
}
