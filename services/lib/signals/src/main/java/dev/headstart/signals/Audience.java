package dev.headstart.signals;

import static java.util.Objects.requireNonNullElseGet;

import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Signal;
import dev.headstart.model.signal.Signal.Kind;
import dev.headstart.model.signal.Trends;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's visitors, and the trends that they add up to. Every count is of the visitors now
 * remembered, so erasing or forgetting one takes back all that the visitor added.
 */
final class Audience implements Person.Listener {
  /** A query is suggested to others only when it cannot be one person's. */
  private static final int VISITORS_FOR_A_QUERY = 3;

  private static final int VISITORS_FOR_A_PAIR = 2;
  private static final int MOST_QUERIES = 2000;
  private static final int MOST_COMPANIONS = 50;
  private static final int BUYERS_ASKED = 500;
  private static final Duration ONE_CART = Duration.ofDays(1);

  /** An empty visitor takes about the memory of this many marks. */
  private static final int VISITOR_WEIGHT = 6;

  private final Consumer<Signal.Key> changed;
  private final Residents people;
  private final Tally viewers = new Tally();
  private final Tally conversions = new Tally();
  private final Map<String, SequencedSet<Person>> buyers = new HashMap<>();
  private final Tally searchers = new Tally();

  Audience(int capacity, Consumer<Signal.Key> changed) {
    people = new Residents(capacity);
    this.changed = changed;
  }

  void add(ShopperEvent event) {
    String id = event.visitorId();
    if (id == null || event.type() == ShopperEvent.Type.IMPRESSION) {
      return;
    }
    Person person = requireNonNullElseGet(people.get(id), () -> new Person(event.client(), this));
    people.seen(id, person);
    change(id, person, () -> person.add(event));
    if (event.type() == ShopperEvent.Type.ADD_TO_CART) {
      person.carted.newestFirst().forEach(this::productChanged);
    }
    for (String surplus = people.surplus(); surplus != null; surplus = people.surplus()) {
      erase(surplus);
    }
  }

  /** Erases one visitor, or all of them for null. */
  void erase(@Nullable String id) {
    if (id == null) {
      people.all().keySet().forEach(this::erase);
      return;
    }
    Person person = people.get(id);
    if (person != null) {
      change(id, person, () -> person.marks().forEach(marks -> marks.drop(null)));
    }
  }

  void expire(Instant cutoff) {
    people
        .all()
        .forEach(
            (id, person) -> {
              int before = person.size();
              person.marks().forEach(marks -> marks.expire(cutoff));
              if (person.size() != before) {
                settle(id, person, before);
              }
            });
  }

  @Nullable Signal visitor(String id) {
    Person person = people.get(id);
    return person == null ? null : new Signal.OfVisitor(person.profile());
  }

  @Nullable Signal product(String id) {
    int views = viewers.of(id);
    SequencedSet<Person> bought = buyers.getOrDefault(id, new LinkedHashSet<>());
    if (views == 0 && bought.isEmpty()) {
      return null;
    }
    var companions = new HashMap<String, Integer>();
    var asked = new Tally();
    bought.reversed().stream()
        .filter(person -> asked.change(id, person.client, 1))
        .limit(BUYERS_ASKED)
        .flatMap(person -> person.carted.near(id, ONE_CART))
        .forEach(other -> companions.merge(other, 1, Integer::sum));
    List<String> boughtWith =
        most(companions, VISITORS_FOR_A_PAIR, MOST_COMPANIONS).map(Map.Entry::getKey).toList();
    return new Signal.OfProduct(new Trends.Activity(views, conversions.of(id), boughtWith));
  }

  @Nullable Signal popularQueries() {
    var queries =
        most(searchers.all(), VISITORS_FOR_A_QUERY, MOST_QUERIES)
            .map(query -> new Trends.PopularQuery(query.getKey(), query.getValue()))
            .toList();
    return queries.isEmpty() ? null : new Signal.Queries(queries);
  }

  @Override
  public void viewed(Person person, String productId, int change) {
    if (viewers.change(productId, person.client, change)) {
      productChanged(productId);
    }
  }

  @Override
  public void carted(Person person, String productId, int change) {
    conversions.change(productId, person.client, change);
    SequencedSet<Person> bought = buyers.computeIfAbsent(productId, _ -> new LinkedHashSet<>());
    if (change > 0) {
      bought.add(person);
    } else {
      bought.remove(person);
      person.carted.newestFirst().forEach(this::productChanged);
    }
    if (bought.isEmpty()) {
      buyers.remove(productId);
    }
    productChanged(productId);
  }

  @Override
  public void found(Person person, String query, int change) {
    int before = searchers.of(query);
    if (searchers.change(query, person.client, change)
        && Math.max(before, before + change) >= VISITORS_FOR_A_QUERY) {
      changed.accept(Signal.Key.QUERIES);
    }
  }

  private void change(String id, Person person, Runnable action) {
    int before = person.size();
    action.run();
    settle(id, person, before);
  }

  private void settle(String id, Person person, int sizeBefore) {
    int size = person.size();
    people.resized(id, person, weigh(size) - weigh(sizeBefore));
    if (size > 0 || sizeBefore > 0) {
      changed.accept(new Signal.Key(Kind.VISITOR, id));
    }
  }

  private static int weigh(int marks) {
    return marks == 0 ? 0 : VISITOR_WEIGHT + marks;
  }

  private void productChanged(String id) {
    changed.accept(new Signal.Key(Kind.PRODUCT, id));
  }

  private static Stream<Map.Entry<String, Integer>> most(
      Map<String, Integer> counts, int atLeast, int limit) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= atLeast)
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(limit);
  }
}
