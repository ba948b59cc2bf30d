package dev.headstart.local.eval;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.headstart.embedded.Loopback;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.stack.Stack;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.TextAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures relevance on a server of its own, which it removes again. */
@Command(
    name = "eval",
    description = "Measure the quality of search results on judged sets, feeds or photos.",
    sortOptions = false)
public final class EvalCommand implements Callable<Integer> {
  /** {@code queries} are empty for a feed that nobody judged. */
  private record Input(LabelledFeed feed, List<JudgedSet.Query> queries) {}

  /** {@code scratch} is a path for a feed that goes with the server. */
  private interface Measurement {
    void take(EvalRun run, Path scratch) throws IOException, InterruptedException;
  }

  @Parameters(
      paramLabel = "DIR|FEED",
      arity = "1..*",
      description = {
        "A judged set: a folder with products.jsonl (or .gz), queries.tsv and qrels.tsv.",
        "Or a feed file, whose product types are then the queries and the labels.",
        "Or, on its own, a photo set: a folder with images.tsv."
      })
  List<Path> sources = List.of();

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "The site's settings as JSON, in place of the defaults.")
  @Nullable Path settingsFile;

  @Option(
      names = "--worst",
      paramLabel = "N",
      description = "How many of the worst queries and types to list; 10 by default.")
  int worst = 10;

  @Option(names = "--typos", description = "Also measure how much of each top ten survives a typo.")
  boolean typos;

  @Option(names = "--ablate", description = "Also measure what each signal adds.")
  boolean ablate;

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description = "Keep a photo set's embedded catalogue in this file, or take it from there.")
  @Nullable Path vectors;

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (worst < 0) {
      throw new CommandFailure("--worst must be 0 or more.");
    }
    boolean photos = sources.stream().anyMatch(PhotoSet::isIn);
    if (photos ? sources.size() > 1 : vectors != null) {
      throw new CommandFailure("A photo set is measured on its own, and only it takes --vectors.");
    }
    if ((typos || ablate) && (photos || sources.stream().noneMatch(Files::isDirectory))) {
      throw new CommandFailure("--typos and --ablate need a judged set, which is a folder.");
    }
    ObjectNode settings = settings();
    if (photos) {
      measurePhotos(PhotoSet.read(sources.getFirst()), settings);
    } else {
      measureQueries(settings);
    }
    return 0;
  }

  private void measureQueries(ObjectNode settings) throws IOException, InterruptedException {
    TextAnalysis analysis = analysis(settings);
    var inputs = new ArrayList<Input>();
    for (Path source : sources) {
      inputs.add(read(source, analysis));
    }
    onServer(
        settings,
        (run, scratch) -> {
          for (Input input : inputs) {
            if (input.queries().isEmpty()) {
              run.measureFeed(input.feed(), scratch);
            } else {
              run.measureJudged(input.feed(), input.queries(), typos, ablate);
            }
          }
          run.printAllFeeds();
        });
  }

  private void measurePhotos(PhotoSet set, ObjectNode settings)
      throws IOException, InterruptedException {
    settings.putIfAbsent("image_model", TextNode.valueOf("image"));
    onServer(
        settings, (run, scratch) -> run.measurePhotos(set, requireNonNullElse(vectors, scratch)));
  }

  private void onServer(ObjectNode settings, Measurement measurement)
      throws IOException, InterruptedException {
    var out = new Figures(requireNonNull(spec).commandLine().getOut());
    // A slow machine should make the run longer, not make it fail.
    System.setProperty("headstart.limits.search-deadline", "1m");
    Path data = Files.createTempDirectory("headstart-eval");
    try (var stack = Stack.start(Loopback.HOST, 0, data)) {
      measurement.take(
          new EvalRun(new EvalSite(stack), settings, out, worst), data.resolve("feed.jsonl"));
    } finally {
      IOUtils.rm(data);
    }
  }

  private static Input read(Path source, TextAnalysis analysis) throws IOException {
    if (Files.isDirectory(source)) {
      JudgedSet set = JudgedSet.read(source);
      return new Input(LabelledFeed.read(set.products(), analysis), set.queries());
    }
    if (!Files.isReadable(source)) {
      throw new CommandFailure("Cannot read " + source + ". Name a judged set's folder or a feed.");
    }
    LabelledFeed feed = LabelledFeed.read(source, analysis);
    if (feed.types().isEmpty()) {
      throw new CommandFailure(
          "No product type in %s has %d shown products."
              .formatted(source, LabelledFeed.FEWEST_PRODUCTS));
    }
    return new Input(feed, List.of());
  }

  private static TextAnalysis analysis(ObjectNode settings) {
    return TextAnalysis.of(settings.path("language").asText(SiteSettings.DEFAULT.language()));
  }

  private ObjectNode settings() {
    if (settingsFile == null) {
      return Json.MAPPER.createObjectNode();
    }
    try {
      if (Json.MAPPER.readTree(settingsFile.toFile()) instanceof ObjectNode settings) {
        return settings;
      }
      throw new CommandFailure(settingsFile + " must hold one JSON object.");
    } catch (IOException e) {
      throw new CommandFailure("Cannot read " + settingsFile + " as JSON.", e);
    }
  }
}
