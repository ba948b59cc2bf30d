package dev.headstart.local.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.stack.Stack;
import dev.headstart.model.Json;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;

/** A site on a throwaway server, reached through the routes that any shop uses. */
final class EvalSite {
  /** How many products an import stored, and why it refused the first that it did. */
  record Loaded(int accepted, int rejected, String firstReason) {}

  private final Stack stack;
  private int number;
  private String token = "";

  EvalSite(Stack stack) {
    this.stack = stack;
  }

  void configure(JsonNode settings) throws IOException, InterruptedException {
    token =
        send(
                stack
                    .request(adminPath())
                    .header("Content-Type", "application/json")
                    .PUT(BodyPublishers.ofByteArray(Json.write(settings))),
                "The settings")
            .path("storefront_token")
            .asText();
  }

  /** Starts afresh with these settings and products, so that nothing of the last feed is left. */
  Loaded load(JsonNode settings, Path products) throws IOException, InterruptedException {
    if (number > 0) {
      send(stack.request(adminPath()).DELETE(), "Removing the last site");
    }
    number++;
    configure(settings);
    JsonNode report =
        send(
            stack.request(adminPath() + "/imports?wait=true").POST(BodyPublishers.ofFile(products)),
            products.toString());
    JsonNode first = report.path("rejected").path(0);
    return new Loaded(
        report.path("accepted").asInt(),
        report.path("rejected_count").asInt(),
        "line " + first.path("line") + ": " + first.path("reason"));
  }

  Ranking search(String query, int limit, boolean asTyped)
      throws IOException, InterruptedException {
    return search(
        query, limit, Json.MAPPER.createObjectNode().put("explain", true).put("asTyped", asTyped));
  }

  /** The top ten in the sort order of this code, without the parts of their scores. */
  Ranking sorted(String query, String order) throws IOException, InterruptedException {
    return search(
        query, Ranking.DEPTH, Json.MAPPER.createObjectNode().put("sort_order_code", order));
  }

  /** The top ten when only the products' pictures count. */
  Ranking byPictures(String query) throws IOException, InterruptedException {
    ObjectNode body = Json.MAPPER.createObjectNode();
    body.putObject("tuning").put("textualWeight", 0).put("visualWeight", 1);
    return search(query, Ranking.DEPTH, body);
  }

  Ranking byPhoto(byte[] file) throws IOException, InterruptedException {
    return list(
        "image", Ranking.DEPTH, Json.MAPPER.createObjectNode().put("image_data", file), "A photo");
  }

  private String adminPath() {
    return "/admin/v1/sites/eval-" + number;
  }

  private Ranking search(String query, int limit, ObjectNode body)
      throws IOException, InterruptedException {
    String segment = URLEncoder.encode(query, UTF_8).replace("+", "%20").replace(".", "%2E");
    return list(segment + "/execute", limit, body, "The query " + query);
  }

  private Ranking list(String route, int limit, ObjectNode body, String what)
      throws IOException, InterruptedException {
    body.putArray("attributes").add("id");
    body.putObject("pagination").put("limit", limit);
    var request =
        HttpRequest.newBuilder(stack.url().resolve("/api/storefront/v1/search/" + route))
            .timeout(Duration.ofMinutes(1))
            .headers(
                "X-Storefront-Access-Token",
                token,
                "X-Headstart-Untracked",
                "true",
                "Content-Type",
                "application/json")
            .POST(BodyPublishers.ofByteArray(Json.write(body)));
    return new Ranking(
        send(request, what).path("results").valueStream().map(EvalSite::result).toList());
  }

  private static Ranking.Result result(JsonNode hit) {
    var parts = new LinkedHashMap<String, Double>();
    var factors = new LinkedHashMap<String, Double>();
    for (JsonNode part : hit.path("_explain").path("parts")) {
      String name = part.path("name").asText();
      double value = part.path("value").asDouble();
      if (!part.path("factor").asBoolean()) {
        parts.put(name, value);
      } else if (value != 1) {
        factors.put(name, value);
      }
    }
    return new Ranking.Result(hit.path("id").asText(), parts, factors);
  }

  private JsonNode send(HttpRequest.Builder request, String what)
      throws IOException, InterruptedException {
    HttpResponse<String> reply = stack.send(request);
    if (reply.statusCode() >= 300) {
      throw new CommandFailure(
          what + " got the answer " + reply.statusCode() + ": " + reply.body());
    }
    return Json.MAPPER.readTree(reply.body());
  }
}
