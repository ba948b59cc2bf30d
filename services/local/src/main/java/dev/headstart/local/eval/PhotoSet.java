package dev.headstart.local.eval;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.embed.Models;
import dev.headstart.query.pictures.PictureDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Products that have nothing but a picture, and photos of them.
 *
 * @param catalogue the first catalogue picture of each product
 */
record PhotoSet(List<Picture> catalogue, List<Picture> photos) {
  private static final String LIST = "images.tsv";

  record Picture(Path file, String product, String category) {}

  private record Wordless(String id, String title, List<Integer> imageVector) {}

  static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(LIST));
  }

  /** Throws a {@link CommandFailure} that names the line of the first fault. */
  static PhotoSet read(Path folder) {
    var catalogue = new LinkedHashMap<String, Picture>();
    var photos = new ArrayList<Picture>();
    JudgedSet.readRows(
        folder.resolve(LIST),
        List.of("image", "product_id", "role", "category"),
        row -> {
          var picture = new Picture(folder.resolve(row.getFirst()), row.get(1), row.get(3));
          if (!Files.isRegularFile(picture.file())) {
            throw new IllegalArgumentException("there is no file " + picture.file());
          }
          switch (row.get(2)) {
            case "catalogue" -> catalogue.putIfAbsent(picture.product(), picture);
            case "query" -> photos.add(picture);
            default -> throw new IllegalArgumentException("the role must be catalogue or query");
          }
        });
    if (catalogue.isEmpty()) {
      throw new CommandFailure(folder.resolve(LIST) + " names no catalogue picture.");
    }
    return new PhotoSet(List.copyOf(catalogue.values()), photos);
  }

  /** Embeds the catalogue on every processor, and writes it as a native feed. */
  void writeFeed(Path feed, Models models, SiteSettings settings) throws IOException {
    Files.write(
        feed, catalogue.parallelStream().map(picture -> line(picture, models, settings)).toList());
  }

  private static String line(Picture picture, Models models, SiteSettings settings) {
    try {
      byte[] vector =
          models
              .embedPicture(settings, PictureDecoder.decode(Files.readAllBytes(picture.file())))
              .orElseThrow(() -> new CommandFailure("The model failed on " + picture.file() + "."))
              .embedding()
              .values();
      List<Integer> values =
          IntStream.range(0, vector.length).mapToObj(i -> (int) vector[i]).toList();
      return Json.MAPPER.writeValueAsString(new Wordless(picture.product(), "-", values));
    } catch (IOException | InvalidInputException e) {
      throw new CommandFailure("Cannot read " + picture.file() + ": " + e.getMessage(), e);
    }
  }
}
