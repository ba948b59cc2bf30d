package dev.headstart.local.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.command.ProgressBar;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a feed to a running server and follows the import to its end. */
@Command(
    name = "import",
    description = "Send a product feed to a running server. The site is created if need be.",
    sortOptions = false)
public final class ImportCommand implements Callable<Integer> {
  private static final Duration POLL = Duration.ofMillis(200);

  @Parameters(
      paramLabel = "FILE",
      description =
          "A Shopify, WooCommerce or Google Merchant feed, a spreadsheet, or native JSON.")
  Path file = Path.of("");

  @Option(
      names = "--site",
      required = true,
      paramLabel = "NAME",
      description = "The site to import into.")
  String site = "";

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "upsert (the default) adds and updates; replace also removes what the file lacks.")
  String mode = "upsert";

  @Option(names = "--dry-run", description = "Report what would happen, and change nothing.")
  boolean dryRun;

  @Option(names = "--force", description = "Let a replace remove over half of the products.")
  boolean force;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1251, where it cannot be detected.")
  @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the file's prices leave it open.")
  @Nullable String decimal;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server. Default: HEADSTART_URL, else http://localhost:8080.")
  @Nullable String url;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Short for --url http://localhost:PORT.")
  @Nullable Integer port;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The data folder of up, which holds the admin token when HEADSTART_ADMIN_TOKEN is not set.")
  Path data = Path.of(System.getProperty("headstart.home", ""), "data");

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkArguments();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    URI server = server();
    try (var admin = new AdminClient(server, adminToken())) {
      Optional<String> token = admin.storefrontToken(site);
      if (token.isEmpty() && dryRun) {
        out.print(Summary.of(dryRunOnScratchSite(admin)));
      } else {
        String storefrontToken = token.isPresent() ? token.get() : admin.createSite(site);
        if (token.isEmpty()) {
          out.println("Created the site " + site + ".");
        }
        ImportState state = run(admin, site);
        out.print(Summary.of(state) + (dryRun ? "" : Summary.nextSteps(server, storefrontToken)));
      }
    }
    out.flush();
    return 0;
  }

  /** A dry run needs a site to compare with, and must not leave one behind. */
  private ImportState dryRunOnScratchSite(AdminClient admin) throws InterruptedException {
    String scratch = "dry-run-" + UUID.randomUUID();
    var _ = admin.createSite(scratch);
    try {
      return run(admin, scratch);
    } finally {
      admin.deleteSite(scratch);
    }
  }

  private ImportState run(AdminClient admin, String target) throws InterruptedException {
    ImportState state;
    try (var bar = new ProgressBar(requireNonNull(spec).commandLine().getErr())) {
      state = admin.startImport(target, parameters(), file, share -> bar.show("Sending", share));
      while (!state.ended()) {
        bar.show("Importing", state.progress());
        Thread.sleep(POLL);
        state = admin.importState(target, state.id());
      }
      if (!state.failed()) {
        bar.show("Importing", 1);
      }
    }
    if (state.failed()) {
      throw new CommandFailure(Summary.failure(state));
    }
    if (state.accepted() == 0) {
      throw new CommandFailure(Summary.of(state) + "The file holds no product that could be read.");
    }
    return state;
  }

  private void checkArguments() {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new CommandFailure("Cannot read the file " + file + ".");
    }
    try {
      Site.checkId(site);
      InvalidInputException.check(
          mode.equals("upsert") || mode.equals("replace"), "mode", "must be upsert or replace");

    } catch (InvalidInputException fault) {
      throw new CommandFailure("--" + fault.getMessage(), fault);
    }
  }

  private String parameters() {
    return "mode="
        + mode
        + "&dry_run="
        + dryRun
        + "&force="
        + force
        + (encoding == null ? "" : "&encoding=" + URLEncoder.encode(encoding, UTF_8))
        + (decimal == null ? "" : "&decimal=" + URLEncoder.encode(decimal, UTF_8));
  }

  private URI server() {
    if (url != null && port != null) {
      throw new CommandFailure("Give --url or --port, not both.");
    }
    String given =
        port != null
            ? "http://localhost:" + port
            : requireNonNullElse(
                url, System.getenv().getOrDefault("HEADSTART_URL", "http://localhost:8080"));
    if (!given.matches("https?://[\\w.\\[\\]:-]+(/[\\w./-]*)?")) {
      throw new CommandFailure(
          "The server's address must look like http://localhost:8080, not " + given);
    }
    return URI.create(given.replaceFirst("/+$", ""));
  }

  private String adminToken() throws IOException {
    String given = System.getenv().getOrDefault("HEADSTART_ADMIN_TOKEN", "");
    Path kept = data.resolve("admin-token");
    String token = given.isBlank() && Files.isReadable(kept) ? Files.readString(kept) : given;
    if (token.isBlank()) {
      throw new CommandFailure(
          "No admin token was found. Start the server with ./headstart up, or set HEADSTART_ADMIN_TOKEN, or name the server's data folder with --data.");
    }
    return token.strip();
  }
}
