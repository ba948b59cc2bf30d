package dev.headstart.search.layers;

import static dev.headstart.model.InvalidInputException.check;
import static dev.headstart.model.InvalidInputException.require;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.FormParts;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.jobs.PrepareQueue;
import dev.headstart.platform.limits.Admission;
import dev.headstart.platform.limits.FairPool;
import dev.headstart.platform.limits.FairQueue;
import dev.headstart.platform.redis.RedisUnavailableException;
import dev.headstart.preparation.photos.PhotoPreparation;
import dev.headstart.query.pictures.PictureDecoder;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.layers.render.CardCache;
import dev.headstart.storefront.StorefrontCall;
import dev.headstart.storefront.StorefrontError;
import dev.headstart.storefront.body.ListingBody;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Uploads of photos, and searches by them. */
@Singleton
final class ImageRoutes {
  private static final int MAX_FORM_BYTES = PictureDecoder.MAX_BYTES + (64 << 10);
  private static final int MAX_JSON_BYTES =
      PictureDecoder.MAX_BYTES / 3 * 4 + StorefrontCall.MAX_BODY_BYTES;

  /** A reader of the largest photo takes about an eighth of this. */
  private static final long HEAP_PER_READER = 1 << 30;

  private static final int QUEUE = 64;
  private static final Duration QUEUE_WAIT = Duration.ofSeconds(20);
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  record Uploaded(String status, @JsonProperty("imageId") UUID imageId) {}

  private record Asked(ListingBody body, PhotoPreparation.Found photo) {}

  private final Admission admission;
  private final SearchDispatcher searches;
  private final PhotoPreparation photos;
  private final PrepareQueue jobs;
  private final CardCache cards;

  /** Parses large bodies and decodes files, which neither event loops nor search threads may do. */
  private final FairPool readers;

  ImageRoutes(
      Admission admission,
      SearchDispatcher searches,
      PhotoPreparation photos,
      PrepareQueue jobs,
      CardCache cards) {
    this.admission = admission;
    this.searches = searches;
    this.photos = photos;
    this.jobs = jobs;
    this.cards = cards;
    Runtime machine = Runtime.getRuntime();
    int threads =
        Math.clamp(
            machine.maxMemory() / HEAP_PER_READER,
            1,
            Math.ceilDiv(machine.availableProcessors(), 2));
    readers =
        new FairPool(
            "photo-reader",
            threads,
            threads,
            QUEUE,
            FairQueue.Order.OLDEST_FIRST,
            QUEUE_WAIT,
            _ -> {});
  }

  Uni<Reply> upload(StorefrontCall call) {
    Site site = withImageModel(call);
    admission.admit(site, call.http());
    String type = call.http().header("Content-Type");
    SearchId id = SearchId.mintAsUuid();
    return call.http()
        .largeBody(MAX_FORM_BYTES)
        .chain(body -> read(site, () -> SentPhoto.ofForm(FormParts.read(type, body)).thumbnail()))
        .chain(thumbnail -> photos.upload(site, id, thumbnail))
        .map(
            waits -> {
              if (waits) {
                jobs.submitPhoto(site, id, call.http());
              }
              return Reply.jsonOf(200, new Uploaded("success", id.ulid().toUuid()));
            });
  }

  Uni<Reply> search(StorefrontCall call) {
    return searches.runAfter(
        SearchCall.of(withImageModel(call), call.http()),
        () ->
            body(call).chain(body -> photo(call.site(), body).map(photo -> new Asked(body, photo))),
        (session, asked) ->
            session.finish(
                new Listing(session, cards, asked.body(), call.requestId())
                    .photo(new Subject.Photo(asked.photo().vector().values())),
                asked.photo().ahead()));
  }

  private Uni<ListingBody> body(StorefrontCall call) {
    return call.http()
        .largeBody(MAX_JSON_BYTES)
        .chain(
            bytes -> {
              Supplier<ListingBody> parse = () -> call.parse(bytes, ListingBody.class);
              return bytes.length <= StorefrontCall.MAX_BODY_BYTES
                  ? Uni.createFrom().item(parse)
                  : read(call.site(), parse);
            });
  }

  private Uni<PhotoPreparation.Found> photo(Site site, ListingBody body) {
    String data = body.imageData();
    check((data == null) != (body.imageId() == null), "image_id", "use either this or image_data");
    if (data != null) {
      return read(site, () -> SentPhoto.ofBase64(data).fileId())
          .chain(
              id ->
                  photos.ofSent(
                      site, id, () -> read(site, () -> SentPhoto.ofBase64(data).thumbnail())));
    }
    String id = require(body.imageId(), "image_id");
    check(ID.matcher(id).matches(), "image_id", "must be a UUID, as an upload returns");
    return photos
        .ofUpload(site, UUID.fromString(id))
        .onFailure(RedisUnavailableException.class)
        .transform(
            _ -> Refusal.unavailable("Uploads cannot be reached; send the photo as image_data."));
  }

  private <T> Uni<T> read(Site site, Supplier<T> work) {
    return readers.submit(site.id(), _ -> work.get());
  }

  private static Site withImageModel(StorefrontCall call) {
    if (!call.site().settings().hasImageModel()) {
      throw StorefrontError.notImplemented(
          "Searching by picture needs an image model, which the site's image_model setting names.");
    }
    return call.site();
  }

  @PreDestroy
  void close() {
    readers.close();
  }
}
