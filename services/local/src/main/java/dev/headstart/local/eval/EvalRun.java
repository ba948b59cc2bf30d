package dev.headstart.local.eval;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.embed.Models;
import io.quarkus.arc.Arc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads one catalogue after another, and prints the figures of each. */
final class EvalRun {
  private static final String TYPED = "with types";
  private static final String UNTYPED = "without types";

  private final EvalSite site;
  private final ObjectNode settings;
  private final Figures out;
  private final int worst;
  private final List<KindEvaluation> typedFeeds = new ArrayList<>();
  private final List<KindEvaluation> untypedFeeds = new ArrayList<>();

  /** {@code worst} is how many queries or types each list of the worst has. */
  EvalRun(EvalSite site, ObjectNode settings, Figures out, int worst) {
    this.site = site;
    this.settings = settings;
    this.out = out;
    this.worst = worst;
  }

  void measureJudged(
      LabelledFeed feed, List<JudgedSet.Query> queries, boolean typos, boolean ablate)
      throws IOException, InterruptedException {
    int products = load(feed.file());
    out.print("%d products, %d queries with a relevant product%n", products, queries.size());
    var evaluation = new Evaluation(queries, site, out);
    evaluation.printSummary(worst);
    if (!feed.types().isEmpty()) {
      KindEvaluation typed = KindEvaluation.measure(feed.types(), site);
      typed.printHeading(out);
      typed.printMeans(out, TYPED);
      typed.printWorst(out, TYPED, worst);
    }
    if (typos) {
      evaluation.printTypos();
    }
    if (ablate) {
      evaluation.printAblation(settings);
    }
  }

  /** Overwrites {@code scratch} with the feed's copy without types. */
  void measureFeed(LabelledFeed feed, Path scratch) throws IOException, InterruptedException {
    out.print("%d products", load(feed.file()));
    KindEvaluation typed = KindEvaluation.measure(feed.types(), site);
    feed.writeWithoutTypes(scratch);
    site.load(settings, scratch);
    KindEvaluation untyped = KindEvaluation.measure(feed.types(), site);
    printBoth(typed, untyped);
    typed.printWorst(out, TYPED, worst);
    untyped.printWorst(out, UNTYPED, worst);
    typedFeeds.add(typed);
    untypedFeeds.add(untyped);
  }

  /** Writes the set's products and their pictures' vectors to {@code feed}, unless it exists. */
  void measurePhotos(PhotoSet set, Path feed) throws IOException, InterruptedException {
    if (!Files.exists(feed)) {
      // First, as the server says what is wrong with a model.
      site.configure(settings);
      out.print("Embedding %d pictures ...", set.catalogue().size());
      set.writeFeed(
          feed,
          Arc.container().select(Models.class).get(),
          Json.parse(settings, SiteSettings.class));
    }
    out.print("%d products", load(feed));
    var evaluation = new PhotoEvaluation(set, site, out);
    evaluation.printPhotos();
    evaluation.printCategories(worst);
  }

  /** Prints nothing unless there were several feeds. */
  void printAllFeeds() {
    if (typedFeeds.size() > 1) {
      out.print("%nAll feeds");
      printBoth(KindEvaluation.joined(typedFeeds), KindEvaluation.joined(untypedFeeds));
    }
  }

  private void printBoth(KindEvaluation typed, KindEvaluation untyped) {
    typed.printHeading(out);
    typed.printMeans(out, TYPED);
    untyped.printMeans(out, UNTYPED);
  }

  private int load(Path products) throws IOException, InterruptedException {
    out.print("%nImporting %s ...", products);
    EvalSite.Loaded loaded = site.load(settings, products);
    if (loaded.rejected() > 0) {
      out.print(
          "%d products were rejected, the first at %s", loaded.rejected(), loaded.firstReason());
    }
    return loaded.accepted();
  }
}
