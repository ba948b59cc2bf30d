package dev.headstart.catalog;

import dev.headstart.catalog.Node.Answer;
import dev.headstart.catalog.Node.Upload;
import dev.headstart.catalog.WriteModel.Fate;
import dev.headstart.catalog.WriteModel.Item;
import dev.headstart.catalog.WriteModel.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.UnaryOperator;

/**
 * A few random writes to the site {@code shop} from each of several clients at once. A client sends
 * single writes only for its own products, and an import begins only while none is under way, so
 * the order of each product's requests is known. Uploads end, and imports run, among the others.
 */
final class WriteRound {
  private static final List<List<String>> OWNED =
      List.of(List.of("a", "b"), List.of("c", "d"), List.of("e", "f"));
  static final List<String> IDS = OWNED.stream().flatMap(List::stream).toList();
  private static final int STEPS = 6;

  private final Node node;
  private final List<Write> writes = new CopyOnWriteArrayList<>();
  private final ReadWriteLock arrival = new ReentrantReadWriteLock(true);
  private final AtomicInteger stepsToFault = new AtomicInteger();
  private final Runnable fault;

  /** The uploads that end only after every other request has begun. */
  private final List<Upload> slowest = new CopyOnWriteArrayList<>();

  /** One of the clients runs {@code fault} at a random step. */
  WriteRound(Node node, Runnable fault) {
    this.node = node;
    this.fault = fault;
  }

  /** Returns when every request has its answer, with the requests in order of arrival. */
  List<Write> run(Random random) {
    stepsToFault.set(1 + random.nextInt(OWNED.size() * STEPS));
    var clients = new ArrayList<CompletableFuture<Void>>();
    for (List<String> ids : OWNED) {
      var own = new Random(random.nextLong());
      clients.add(CompletableFuture.runAsync(() -> client(own, ids), Thread::startVirtualThread));
    }
    clients.forEach(CompletableFuture::join);
    slowest.reversed().forEach(Upload::finish);
    writes.forEach(write -> write.fate().join());
    return writes;
  }

  private void client(Random random, List<String> ids) {
    var uploads = new ArrayList<Upload>();
    for (int step = 0; step < STEPS; step++) {
      if (stepsToFault.decrementAndGet() == 0) {
        fault.run();
      }
      if (random.nextInt(5) == 0) {
        (random.nextInt(3) == 0 ? slowest : uploads).add(beginImport(random));
      } else {
        writeOne(random, ids.get(random.nextInt(ids.size())));
      }
      if (!uploads.isEmpty() && random.nextInt(3) == 0) {
        uploads.remove(random.nextInt(uploads.size())).sent().complete(null);
      }
    }
    uploads.reversed().forEach(upload -> upload.sent().complete(null));
  }

  private void writeOne(Random random, String id) {
    String path = "/shop/products/" + id;
    Item put = item(random);
    int n = random.nextInt(10, 1000);
    String offer = "{'offers':[{'product_id':'%s','%s':%d}]}";
    switch (random.nextInt(7)) {
      case 0, 1 -> send("PUT", path, json(id, put), id, _ -> Optional.of(put));
      case 2 -> send("DELETE", path, "", id, _ -> Optional.empty());
      case 3 ->
          send(
              "PATCH",
              path,
              "{'title':'Mug " + n + "'}",
              id,
              change(old -> new Item("Mug " + n, old.brand(), old.price(), old.stock())));
      case 4 ->
          send(
              "PATCH",
              path,
              "{'brand':'B" + n + "','price':" + n + "}",
              id,
              change(old -> new Item(old.title(), "B" + n, n, old.stock())));
      case 5 ->
          send(
              "POST",
              "/shop/offers",
              offer.formatted(id, "price", n),
              id,
              change(old -> new Item(old.title(), old.brand(), n, old.stock())));
      default ->
          send(
              "POST",
              "/shop/offers",
              offer.formatted(id, "stock", n),
              id,
              change(old -> new Item(old.title(), old.brand(), old.price(), n)));
    }
  }

  private static UnaryOperator<Optional<Item>> change(UnaryOperator<Item> change) {
    return state -> state.map(change);
  }

  private void send(
      String method, String path, String body, String id, UnaryOperator<Optional<Item>> effect) {
    arrival.readLock().lock();
    try {
      Answer answer = node.call(method, path, body);
      boolean absent = answer.status() == 404 || !answer.json().path("rejected").isEmpty();
      writes.add(
          new Write(
              method + " " + path + " " + body,
              (each, state) -> each.equals(id) ? effect.apply(state) : state,
              CompletableFuture.completedFuture(absent ? Fate.REFUSED : fate(answer))));
    } finally {
      arrival.readLock().unlock();
    }
  }

  private Upload beginImport(Random random) {
    boolean replaces = random.nextBoolean();
    var items = new HashMap<String, Item>();
    var rejected = new HashSet<String>();
    var file = new StringBuilder();
    for (String id : IDS) {
      int choice = items.isEmpty() && id.equals(IDS.getLast()) ? 0 : random.nextInt(7);
      if (choice < 4) {
        items.put(id, item(random));
        file.append(json(id, items.get(id))).append('\n');
      } else if (choice == 4) {
        rejected.add(id);
        file.append("{'id':'").append(id).append("','title':'Mug','price':'?'}\n");
      }
    }
    String target =
        "/shop/imports?wait=true&" + (replaces ? "mode=replace&force=true" : "mode=upsert");
    arrival.writeLock().lock();
    try {
      Upload upload = node.beginUpload(target, file.toString());
      writes.add(
          new Write(
              "POST " + target + " " + file.toString().replace('\n', ' '),
              (id, state) ->
                  Optional.ofNullable(items.get(id))
                      .or(() -> state.filter(_ -> !replaces || rejected.contains(id))),
              upload.answer().thenApply(WriteRound::fate)));
      return upload;
    } finally {
      arrival.writeLock().unlock();
    }
  }

  /** There are few, so that a write often repeats what is stored. */
  private static Item item(Random random) {
    int n = random.nextInt(1, 5);
    return new Item("Mug " + n, "B" + n, n, n);
  }

  private static String json(String id, Item item) {
    return "{'id':'%s','title':'%s','brand':'%s','price':%s,'stock':%d}"
        .formatted(id, item.title(), item.brand(), item.price(), item.stock());
  }

  private static Fate fate(Answer answer) {
    return switch (answer.status()) {
      case 200, 201, 204 -> Fate.APPLIED;
      case 503 -> Fate.UNKNOWN;
      default -> throw new AssertionError("Unexpected answer: " + answer);
    };
  }
}
