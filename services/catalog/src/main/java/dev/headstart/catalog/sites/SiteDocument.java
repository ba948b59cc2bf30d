package dev.headstart.catalog.sites;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.platform.sites.Secrets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A site as the admin API shows and takes it: its settings, beside its id and tokens. */
final class SiteDocument {
  private static final String ID = "id";
  private static final String TOKEN = "storefront_token";
  private static final String RETIRING = "retiring_token";
  private static final String WARNINGS = "warnings";
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
  private static final Pattern TOKEN_FORM = Pattern.compile("[A-Za-z0-9._~-]{1,200}");

  private SiteDocument() {}

  static ObjectNode write(Site site) {
    ObjectNode json =
        Json.MAPPER.createObjectNode().put(ID, site.id()).put(TOKEN, site.storefrontToken());
    retiring(site).ifPresent(retiring -> json.set(RETIRING, Json.MAPPER.valueToTree(retiring)));
    String language = site.settings().language();
    if (!LANGUAGES.contains(language)) {
      json.putArray(WARNINGS)
          .add(
              "language: "
                  + language
                  + " is not an ISO 639-1 code, so the site is searched by whole words, without stemming.");
    }
    return json.setAll(Json.MAPPER.<ObjectNode>valueToTree(site.settings()));
  }

  /** The token before the last rotation, if it still works. */
  static Optional<Site.RetiringToken> retiring(Site site) {
    return Optional.ofNullable(site.retiringToken())
        .filter(retiring -> retiring.expiresAt().isAfter(Instant.now()));
  }

  /** The site that {@code json} describes, in place of {@code current}. */
  static Site read(String id, ObjectNode json, Optional<Site> current) {
    ObjectNode settings = json.deepCopy().without(List.of(ID, TOKEN, RETIRING, WARNINGS));
    InvalidInputException.check(
        !json.hasNonNull(ID) || json.path(ID).asText().equals(id),
        ID,
        "differs from the one in the path");
    SiteBuilder site =
        current
            .map(SiteBuilder::builder)
            .orElseGet(() -> SiteBuilder.builder().id(id).storefrontToken(Secrets.random()));
    if (json.hasNonNull(TOKEN)) {
      String token = json.path(TOKEN).asText();
      InvalidInputException.check(
          TOKEN_FORM.matcher(token).matches(),
          TOKEN,
          "use 1 to 200 letters, digits, dots, hyphens, tildes and underscores");
      if (current.isPresent() && !token.equals(site.storefrontToken())) {
        throw CatalogException.conflict(
            "The site has another storefront_token. Leave it out, or rotate it with POST /admin/v1/sites/"
                + id
                + "/token/rotate.");
      }
      site.storefrontToken(token);
    }
    return site.settings(Json.parse(settings, SiteSettings.class)).build();
  }

  /** Applies a JSON merge patch (RFC 7386) to {@code site}. */
  static Site patch(Site site, ObjectNode patch) {
    ObjectNode json = write(site);
    mergeInto(json, patch);
    return read(site.id(), json, Optional.of(site));
  }

  private static void mergeInto(ObjectNode target, ObjectNode patch) {
    patch.forEachEntry(
        (name, value) -> {
          if (value instanceof ObjectNode nested) {
            mergeInto(
                target.get(name) instanceof ObjectNode existing ? existing : target.putObject(name),
                nested);
          } else if (value.isNull()) {
            target.remove(name);
          } else {
            target.set(name, value);
          }
        });
  }
}
