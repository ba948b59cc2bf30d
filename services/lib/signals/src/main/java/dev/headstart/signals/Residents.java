package dev.headstart.signals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The visitors that a site remembers, and who must make room. A client that fills a large share of
 * the room loses its own visitors first, so that it cannot push out everyone else's.
 */
final class Residents {
  /** A client is crowding once it holds one in this many parts of the room. */
  private static final int PARTS = 20;

  private final int capacity;
  private final Group all = new Group();
  private final Map<String, Group> byClient = new HashMap<>();
  private final Set<Group> crowding = new LinkedHashSet<>();

  private static final class Group {
    /** The one seen longest ago comes first. */
    final SequencedMap<String, Person> people = new LinkedHashMap<>(2);

    int weight;
  }

  Residents(int capacity) {
    this.capacity = capacity;
  }

  @Nullable Person get(String id) {
    return all.people.get(id);
  }

  /** A copy, which stays as it is while visitors leave. */
  Map<String, Person> all() {
    return new LinkedHashMap<>(all.people);
  }

  void seen(String id, Person person) {
    all.people.putLast(id, person);
    if (person.client != null) {
      byClient.computeIfAbsent(person.client, _ -> new Group()).people.putLast(id, person);
    }
  }

  /** Notes that a visitor takes more room or less. One who has no marks left is forgotten. */
  void resized(String id, Person person, int change) {
    resize(all, id, person, change);
    Group group = person.client == null ? null : byClient.get(person.client);
    if (group != null) {
      resize(group, id, person, change);
      if (group.weight > capacity / PARTS) {
        crowding.add(group);
      } else {
        crowding.remove(group);
      }
      if (group.people.isEmpty()) {
        byClient.remove(person.client);
      }
    }
  }

  /** The id of the visitor to forget next; null while all fit. */
  @Nullable String surplus() {
    return all.weight <= capacity
        ? null
        : crowding.stream()
            .max(Comparator.comparingInt(group -> group.weight))
            .orElse(all)
            .people
            .firstEntry()
            .getKey();
  }

  private static void resize(Group group, String id, Person person, int change) {
    group.weight += change;
    if (person.size() == 0) {
      group.people.remove(id);
    }
  }
}
