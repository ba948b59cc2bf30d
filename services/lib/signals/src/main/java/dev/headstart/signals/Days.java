package dev.headstart.signals;

import dev.headstart.model.signal.SearchCounts;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Signal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's figures day by day, with each click credited to the search that led to it. */
final class Days {
  private static final int REMEMBERED_SEARCHES = 100_000;
  private static final int REMEMBERED_RATINGS = 10_000;
  private static final SearchCounts ONE_CLICK = new SearchCounts(0, 0, 1, 0);

  private final Consumer<Signal.Key> changed;
  private final NavigableMap<LocalDate, DayBook> books = new TreeMap<>();

  /**
   * By attribution token, by search id, and by visitor and query for clicks that carry no token.
   */
  private final Map<String, Search> searches = new Latest<>(REMEMBERED_SEARCHES);

  /** A search, and each of its results, is rated once. */
  private final Set<String> rated = Collections.newSetFromMap(new Latest<>(REMEMBERED_RATINGS));

  private static final class Search {
    final LocalDate date;
    final String query;
    boolean clicked;

    Search(LocalDate date, String query) {
      this.date = date;
      this.query = query;
    }
  }

  Days(Consumer<Signal.Key> changed) {
    this.changed = changed;
  }

  void add(ShopperEvent event) {
    LocalDate date = LocalDate.ofInstant(event.at(), ZoneOffset.UTC);
    switch (event.type()) {
      case SEARCH -> searched(event, date);
      case CLICK ->
          origin(event)
              .filter(search -> !search.clicked)
              .ifPresent(
                  search -> {
                    search.clicked = true;
                    open(search.date).count(search.query, ONE_CLICK);
                  });
      case ADD_TO_CART -> open(date).addedToCart();
      case FEEDBACK -> feedback(event, date);
      case VIEW, IMPRESSION, ADD_FAVORITE, REMOVE_FAVORITE, FORGET_SEARCH, FORGET_VIEW, ERASE -> {}
    }
  }

  /** Erases one visitor's comments, or for null every figure. */
  void erase(@Nullable String visitorId) {
    if (visitorId == null) {
      drop(books);
      searches.clear();
      return;
    }
    books.forEach(
        (date, book) -> {
          if (book.eraseComments(visitorId)) {
            touch(date);
          }
        });
  }

  void expire(Instant cutoff) {
    drop(books.headMap(LocalDate.ofInstant(cutoff, ZoneOffset.UTC), true));
  }

  @Nullable Signal day(LocalDate date) {
    DayBook book = books.get(date);
    return book == null ? null : book.signal();
  }

  private void searched(ShopperEvent event, LocalDate date) {
    var search = new Search(date, QueryText.of(event.query()));
    boolean empty = event.results() != null && event.results() == 0;
    open(date)
        .count(
            search.query,
            new SearchCounts(1, empty ? 1 : 0, 0, Boolean.TRUE.equals(event.prepared()) ? 1 : 0));
    names(event).forEach(name -> searches.put(name, search));
  }

  private void feedback(ShopperEvent event, LocalDate date) {
    Optional<Search> search = origin(event);
    // Feedback that an earlier version stored has no search id, and cannot be checked.
    boolean unchecked = event.searchId() == null;
    if (unchecked || search.isPresent()) {
      DayBook book = open(date);
      if (event.rating() != null
          && (unchecked || rated.add(event.searchId() + event.productId()))) {
        book.rate(event.rating());
      }
      book.comment(event, search.map(found -> found.query).orElse(event.query()));
    }
  }

  private Optional<Search> origin(ShopperEvent event) {
    return names(event)
        .map(searches::get)
        .filter(Objects::nonNull)
        .filter(search -> books.containsKey(search.date))
        .findFirst();
  }

  private static Stream<String> names(ShopperEvent event) {
    boolean personal = event.visitorId() != null && event.query() != null;
    return Stream.concat(
        Stream.of(event.attribution(), event.searchId()).filter(Objects::nonNull),
        personal
            ? Stream.of(event.visitorId() + " " + QueryText.of(event.query()))
            : Stream.empty());
  }

  private DayBook open(LocalDate date) {
    touch(date);
    return books.computeIfAbsent(date, DayBook::new);
  }

  private void drop(Map<LocalDate, DayBook> ended) {
    ended.keySet().forEach(this::touch);
    ended.clear();
  }

  private void touch(LocalDate date) {
    changed.accept(new Signal.Key(Signal.Kind.DAY, date.toString()));
  }
}
