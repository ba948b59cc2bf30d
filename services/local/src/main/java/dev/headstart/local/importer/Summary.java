package dev.headstart.local.importer;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Locale;

/** What the command prints when an import has ended. */
final class Summary {
  private static final int REJECTIONS_SHOWN = 20;

  private Summary() {}

  static String of(ImportState state) {
    var text =
        new StringBuilder(state.dryRun() ? "Would import " : "Imported ")
            .append(count(state.accepted(), "product"));
    text.append(" (").append(state.format()).append(", ").append(state.encoding()).append(").\n");
    detail(text, state.hidden(), "hidden from shoppers (drafts and unpublished)");
    detail(text, state.unchanged(), "unchanged");
    detail(text, state.removed(), "removed");
    return text + problems(state);
  }

  static String failure(ImportState state) {
    return problems(state)
        + "The import failed: "
        + asOptions(requireNonNullElse(state.error(), "the server gave no reason"));
  }

  static String nextSteps(URI server, String token) {
    return """

        Search it in the browser:
          %1$s/?token=%2$s

        Or from a storefront, with a word of your own for shirt:
          curl -X POST %1$s/api/storefront/v1/search/shirt/execute \\
            -H 'X-Storefront-Access-Token: %2$s'

        Tune its results at %1$s/console
        """
        .formatted(server, token);
  }

  /** Text from a feed, without the control characters that would steer a terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static String problems(ImportState state) {
    var text = new StringBuilder();
    state
        .warnings()
        .forEach(warning -> text.append("Note: ").append(asOptions(warning)).append('\n'));
    if (state.rejectedCount() > 0) {
      text.append("Rejected ").append(count(state.rejectedCount(), "row")).append(":\n");
      state.rejected().stream()
          .limit(REJECTIONS_SHOWN)
          .forEach(
              row ->
                  text.append("  line ")
                      .append(row.line())
                      .append(": ")
                      .append(asOptions(row.reason()))
                      .append('\n'));
      detail(text, state.rejectedCount() - REJECTIONS_SHOWN, "more, which the console lists");
    }
    return text.toString();
  }

  /** The server's advice names query parameters, which here are options. */
  private static String asOptions(String message) {
    return printable(message)
        .replace("force=true", "--force")
        .replaceAll("\\b(encoding|decimal)=", "--$1 ");
  }

  private static void detail(StringBuilder text, int number, String what) {
    if (number > 0) {
      text.append(String.format(Locale.ROOT, "  %,d %s\n", number, what));
    }
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
