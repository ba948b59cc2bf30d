package dev.headstart.local.eval;

import dev.headstart.local.command.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A catalogue with queries and graded products for each.
 *
 * @param queries those with at least one relevant product, in the order of their file
 */
record JudgedSet(Path products, List<Query> queries) {
  /** {@code grades} are by product id; 0 is irrelevant. */
  record Query(String text, Map<String, Double> grades) {}

  /** Throws a {@link CommandFailure} that names the file and line of the first fault. */
  static JudgedSet read(Path folder) {
    Path products =
        Stream.of("products.jsonl", "products.jsonl.gz")
            .map(folder::resolve)
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () -> new CommandFailure(folder + " has no products.jsonl or products.jsonl.gz."));
    var queries = new LinkedHashMap<String, Query>();
    readRows(
        folder.resolve("queries.tsv"),
        List.of("query_id", "query"),
        row -> {
          if (queries.put(row.getFirst(), new Query(row.get(1), new HashMap<>())) != null) {
            throw new IllegalArgumentException(
                "the query id " + row.getFirst() + " was used before");
          }
        });
    readRows(
        folder.resolve("qrels.tsv"),
        List.of("query_id", "product_id", "grade"),
        row -> {
          Query query = queries.get(row.getFirst());
          if (query == null) {
            throw new IllegalArgumentException("queries.tsv has no query " + row.getFirst());
          }
          if (!row.get(2).matches("\\d{1,4}(\\.\\d+)?")) {
            throw new IllegalArgumentException(
                "the grade must be a number of 0 or more, such as 2 or 0.67");
          }
          query.grades().put(row.get(1), Double.valueOf(row.get(2)));
        });
    List<Query> judged =
        queries.values().stream()
            .filter(query -> query.grades().values().stream().anyMatch(grade -> grade > 0))
            .toList();
    if (judged.isEmpty()) {
      throw new CommandFailure("No query in " + folder + " has a product with a grade above 0.");
    }
    return new JudgedSet(products, judged);
  }

  static void readRows(Path file, List<String> header, Consumer<List<String>> rows) {
    List<String> lines;
    try {
      lines = Files.readString(file).replaceFirst("^\uFEFF", "").lines().toList();
    } catch (IOException e) {
      throw new CommandFailure("Cannot read " + file + " as UTF-8 text.", e);
    }
    if (lines.isEmpty() || !cells(lines.getFirst()).equals(header)) {
      throw new CommandFailure(
          file + " must begin with the tab-separated header " + String.join(", ", header) + ".");
    }
    for (int i = 1; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i));
      try {
        if (cells.size() == header.size() && !cells.contains("")) {
          rows.accept(cells);
        } else if (!lines.get(i).isBlank()) {
          throw new IllegalArgumentException(
              "expected " + header.size() + " values parted by tabs");
        }
      } catch (IllegalArgumentException fault) {
        throw new CommandFailure(
            file + ", line " + (i + 1) + ": " + fault.getMessage() + ".", fault);
      }
    }
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\t", -1)).map(String::strip).toList();
  }
}
