package dev.headstart.signals;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Signal;
import dev.headstart.model.signal.Signal.Kind;
import dev.headstart.model.signal.Trends;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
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

  private final int capacity;
  private final Consumer<Signal.Key> changed;
  private final SequencedMap<String, Person> people = new LinkedHashMap<>();
  private final Map<String, Integer> viewers = new HashMap<>();
  private final Map<String, SequencedSet<Person>> buyers = new HashMap<>();
  private final Map<String, Integer> searchers = new HashMap<>();
  private int weight;

  Audience(int capacity, Consumer<Signal.Key> changed) {
    this.capacity = capacity;
    this.changed = changed;
  }

  void add(ShopperEvent event) {
    String id = event.visitorId();
    if (id == null || event.type() == ShopperEvent.Type.IMPRESSION) {
      return;
    }
    Person person = people.containsKey(id) ? people.get(id) : new Person(this);
    people.putLast(id, person);
    change(id, person, () -> person.add(event));
    if (event.type() == ShopperEvent.Type.ADD_TO_CART) {
      person.carted.newestFirst().forEach(this::productChanged);
    }
    while (weight > capacity) {
      erase(people.firstEntry().getKey());
    }
  }

  /** Erases one visitor, or all of them for null. */
  void erase(@Nullable String id) {
    if (id == null) {
      List.copyOf(people.keySet()).forEach(this::erase);
      return;
    }
    Person person = people.get(id);
    if (person != null) {
      change(id, person, () -> person.marks().forEach(marks -> marks.drop(null)));
    }
  }

  void expire(Instant cutoff) {
    new LinkedHashMap<>(people)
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
    int views = viewers.getOrDefault(id, 0);
    SequencedSet<Person> bought = buyers.getOrDefault(id, new LinkedHashSet<>());
    if (views == 0 && bought.isEmpty()) {
      return null;
    }
    var companions = new HashMap<String, Integer>();
    bought.reversed().stream()
        .limit(BUYERS_ASKED)
        .flatMap(person -> person.carted.near(id, ONE_CART))
        .forEach(other -> companions.merge(other, 1, Integer::sum));
    List<String> boughtWith =
        most(companions, VISITORS_FOR_A_PAIR, MOST_COMPANIONS).map(Map.Entry::getKey).toList();
    return new Signal.OfProduct(new Trends.Activity(views, bought.size(), boughtWith));
  }

  @Nullable Signal popularQueries() {
    var queries =
        most(searchers, VISITORS_FOR_A_QUERY, MOST_QUERIES)
            .map(query -> new Trends.PopularQuery(query.getKey(), query.getValue()))
            .toList();
    return queries.isEmpty() ? null : new Signal.Queries(queries);
  }

  @Override
  public void viewed(String productId, int change) {
    count(viewers, productId, change);
    productChanged(productId);
  }

  @Override
  public void carted(Person person, String productId, int change) {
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
  public void found(String query, int change) {
    int now = count(searchers, query, change);
    if (Math.max(now, now - change) >= VISITORS_FOR_A_QUERY) {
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
    weight += weigh(size) - weigh(sizeBefore);
    if (size == 0) {
      people.remove(id);
    }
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

  private static int count(Map<String, Integer> counts, String name, int change) {
    return requireNonNullElse(
        counts.merge(name, change, (before, added) -> before + added == 0 ? null : before + added),
        0);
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
