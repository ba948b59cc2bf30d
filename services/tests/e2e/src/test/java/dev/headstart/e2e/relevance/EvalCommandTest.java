package dev.headstart.e2e.relevance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Checkout;
import dev.headstart.e2e.harness.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  @Test
  void printsTheFiguresOfAJudgedSet(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("products.jsonl"),
        """
        {"id": "007", "title": "Canvas Backpack"}
        {"id": "12", "title": "Copper Elbow 3/4\\""}
        {"id": "socks", "title": "Wool Socks"}
        """);
    Files.writeString(
        folder.resolve("queries.tsv"),
        "query_id\tquery\n1\tbackpack\n2\toutboard motor\n3\t3/4\" elbow\n4\tbakcpack\n");
    Files.writeString(
        folder.resolve("qrels.tsv"),
        "query_id\tproduct_id\tgrade\n1\t007\t3\n2\tsocks\t1\n3\t12\t1.67\n4\t007\t3\n");

    Program.Result result =
        Checkout.headstart(
            Map.of(), "eval", folder.toString(), "--worst", "1", "--typos", "--ablate");

    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.output())
        .containsIgnoringWhitespaces(
            "NDCG@10 0.750 odd queries 1.000 even queries 0.500 judged only 0.750 No results 25.0%",
            "Worst queries 0.000 outboard motor (no results)",
            "Top ten kept after a typo",
            "built-in synonyms",
            "matching kinds",
            "any model");
  }

  /** Without their type, nothing says that the five with a model's name are kettles. */
  @Test
  void printsTheShareOfTheRightKindWithAndWithoutTypes(@TempDir Path folder) throws IOException {
    var rows = new StringBuilder("id,title,product_type,price\n");
    for (String name : List.of("Alder", "Birch", "Cedar", "Maple", "Rowan")) {
      rows.append("l-%s,%s Lamp,Lamps,20\nk-%s,%s Original,Kettles,30\n".replace("%s", name));
    }
    String feed = Files.writeString(folder.resolve("feed.csv"), rows).toString();
    Path settings = Files.writeString(folder.resolve("site.json"), "{\"model\": \"none\"}");

    Program.Result result =
        Checkout.headstart(Map.of(), "eval", feed, feed, "--settings", settings.toString());

    assertThat(result.status()).as(result.output()).isZero();
    String figures =
        "by relevance cheapest first (of the very type) with types 100.0% 100.0% (100.0% and 100.0%)"
            + " without types 50.0% 50.0% (50.0% and 50.0%)";
    assertThat(result.output())
        .containsIgnoringWhitespaces(
            "over 2 types " + figures,
            "Worst without types, by relevance and cheapest first 0% 0% Kettles",
            "All feeds Right kind in the top ten, over 4 types " + figures);
  }
}
