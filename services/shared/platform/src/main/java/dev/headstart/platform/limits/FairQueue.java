package dev.headstart.platform.limits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A bounded queue in which sites take turns, and the site with most waiting loses when it is full.
 * A site that has its share of items under way misses its turns.
 */
public final class FairQueue<T> {
  /** A line longer than this is a backlog, and not just a burst. */
  private static final int BACKLOG = 16;

  private final int capacity;
  private final int share;
  private final Order order;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition mayTake = lock.newCondition();

  /** In order of turn. No line is empty. */
  private final LinkedHashMap<String, ArrayDeque<T>> lines = new LinkedHashMap<>();

  private final Map<String, Integer> underWay = new HashMap<>();

  private int size;

  /** Which of a site's items goes first when it has a backlog. The last to go is shed first. */
  public enum Order {
    OLDEST_FIRST,

    /** For work that is only of use at once. In order of arrival, all of it would be too late. */
    NEWEST_FIRST
  }

  public FairQueue(int capacity, int share, Order order) {
    this.capacity = capacity;
    this.share = share;
    this.order = order;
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
        if (isWithinShare(site)) {
          mayTake.signal();
        }
        return Optional.empty();
      }
      ArrayDeque<T> longest = own;
      for (ArrayDeque<T> line : lines.values()) {
        longest = line.size() > longest.size() ? line : longest;
      }
      T shed = isReversed(longest) ? longest.removeFirst() : longest.removeLast();
      if (own.isEmpty()) {
        lines.remove(site);
      }
      return Optional.of(shed);
    } finally {
      lock.unlock();
    }
  }

  /** Takes the next item of the site whose turn it is, and blocks until there is one. */
  public T take() throws InterruptedException {
    lock.lock();
    try {
      while (true) {
        for (String site : lines.keySet()) {
          if (isWithinShare(site)) {
            return takeFrom(site);
          }
        }
        mayTake.await();
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Says that an item of the site is no longer under way. It wakes no thread, which a busy site
   * would pay for on every item, so a call to {@link #take} must follow.
   */
  public void done(String site) {
    lock.lock();
    try {
      underWay.computeIfPresent(site, (_, items) -> items == 1 ? null : items - 1);
    } finally {
      lock.unlock();
    }
  }

  private T takeFrom(String site) {
    ArrayDeque<T> line = requireNonNull(lines.remove(site));
    T item = isReversed(line) ? line.removeLast() : line.removeFirst();
    if (!line.isEmpty()) {
      lines.put(site, line);
    }
    size--;
    underWay.merge(site, 1, Integer::sum);
    return item;
  }

  private boolean isWithinShare(String site) {
    return underWay.getOrDefault(site, 0) < share;
  }

  private boolean isReversed(ArrayDeque<T> line) {
    return order == Order.NEWEST_FIRST && line.size() > BACKLOG;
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
