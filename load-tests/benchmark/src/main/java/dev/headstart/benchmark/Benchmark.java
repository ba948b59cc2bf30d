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
import java.util.concurrent.Callable;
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
    MILLION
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
      var dataset = new Dataset(data, folder.resolve("vectors.json"), models);
      var queries = new Queries(dataset.items());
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

  private static void run(Scenario scenario, Bench bench) throws IOException, InterruptedException {
    switch (scenario) {
      case IMPORT -> new WriteScenarios(bench).firstImport();
      case COMPARE -> new SearchScenarios(bench).compare();
      case EXPANDER -> new PrepareScenarios(bench).expander();
      case FLOOR -> new FloorScenario(bench).run();
      case LARGE -> new SearchScenarios(bench).large();
      case MILLION -> new SearchScenarios(bench).million();
    }
  }
}
