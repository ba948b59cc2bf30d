package dev.headstart.search.dialect;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/**
 * A list in a reply, whose items are made only as they are written. A reply that passes its limit
 * is then refused before it has been built in memory. Each reading makes the item again.
 */
public final class LazyList<S, T> extends AbstractList<T> {
  private final List<S> sources;
  private final Function<S, T> make;

  public LazyList(List<S> sources, Function<S, T> make) {
    this.sources = sources;
    this.make = make;
  }

  @Override
  public T get(int index) {
    return make.apply(sources.get(index));
  }

  @Override
  public int size() {
    return sources.size();
  }
}
