package dev.headstart.benchmark;

import dev.headstart.benchmark.data.Dataset;
import dev.headstart.benchmark.data.Queries;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. docs/performance.md has the method. */
@Command(
    name = "./headstart benchmark",
    description = "Measure Headstart, and Solr beside it. Run nothing else meanwhile.",
    showDefaultValues = true,
    mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
  private static final int QUERIES = 4000;

  enum Scenario {
    IMPORT,
    COMPARE,
    EXPANDER,
    FLOOR,
    LARGE,
    MILLION,
    MODELS
  }

  private final Path checkout = Path.of(System.getProperty("headstart.home", "")).toAbsolutePath();

  @Parameters(
      paramLabel = "DIR",
      description = "A judged set with products.jsonl.gz and queries.tsv.")
  Path data = Path.of("");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "SCENARIO",
      description = "Of ${COMPLETION-CANDIDATES}.")
  List<Scenario> scenarios = List.copyOf(EnumSet.range(Scenario.IMPORT, Scenario.LARGE));

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Keeps results, and indexes between runs.")
  Path work = checkout.resolve("target/benchmark");

  @Option(names = "--warm-up", paramLabel = "SECONDS")
  int warmUp = 65;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "The length of each measured run.")
  int seconds = 10;

  @Option(names = "--rounds", paramLabel = "COUNT", description = "How many runs make one figure.")
  int rounds = 5;

  @Option(
      names = "--head-start",
      paramLabel = "MILLISECONDS",
      description = "In models, the time from a typed query's prepare to its search.")
  int headStart = 500;

  @Option(
      names = "--expander",
      paramLabel = "URL",
      description = "In models, also measure the language model at this OpenAI-compatible API.")
  @Nullable String expander;

  @Option(names = "--expander-model", paramLabel = "NAME")
  String expanderModel = "local";

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.exists(data.resolve("products.jsonl.gz"))) {
      System.err.println("There is no products.jsonl.gz in " + data);
      return 1;
    }
    Path folder = Files.createDirectories(work.toAbsolutePath());
    Files.writeString(folder.resolve("results.md"), "| What | Measured |\n|---|---|\n");
    try (var models = new Models(null)) {
      var dataset = new Dataset(data);
      // The models scenario has the server embed the few products that it uses.
      if (!scenarios.equals(List.of(Scenario.MODELS))) {
        dataset.embed(folder.resolve("vectors.json"), models);
      }
      var queries = new Queries(dataset.products());
      var bench =
          new Bench(
              checkout,
              folder,
              models,
              dataset,
              queries.next(QUERIES),
              queries,
              Duration.ofSeconds(warmUp),
              Duration.ofSeconds(seconds),
              rounds);
      for (Scenario scenario : scenarios) {
        run(scenario, bench);
      }
    }
    System.out.println("The table and the plot are in " + folder);
    return 0;
  }

  private void run(Scenario scenario, Bench bench) throws IOException, InterruptedException {
    switch (scenario) {
      case IMPORT -> new WriteScenarios(bench).firstImport();
      case COMPARE -> new SearchScenarios(bench).compare();
      case EXPANDER -> new PrepareScenarios(bench).expander();
      case FLOOR -> new FloorScenario(bench).run();
      case LARGE -> new SearchScenarios(bench).large();
      case MILLION -> new SearchScenarios(bench).million();
      case MODELS ->
          new ModelScenario(bench, Duration.ofMillis(headStart))
              .run(
                  expander == null
                      ? Map.of()
                      : Map.of(
                          "HEADSTART_EXPANDER_URL", expander,
                          "HEADSTART_EXPANDER_MODEL", expanderModel));
    }
  }
}
