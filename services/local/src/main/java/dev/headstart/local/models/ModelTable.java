package dev.headstart.local.models;

import dev.headstart.query.embed.ModelFolder;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What {@code models list} prints. It compares only sizes, as checksums take seconds. */
final class ModelTable {
  private static final List<Line> BUNDLED =
      List.of(
          new Line(Models.DEFAULT, "text", "24 MB", "Apache-2.0", "bundled"),
          new Line(Models.E5, "text", "35 MB", "MIT", "bundled"));

  private record Line(String name, String kind, String size, String licence, String state) {}

  private ModelTable() {}

  static String of(Path models, List<Pin> recommended) throws IOException {
    var lines = new ArrayList<>(List.of(new Line("NAME", "KIND", "SIZE", "LICENCE", "STATE")));
    lines.addAll(BUNDLED);
    for (Pin pin : recommended) {
      String state = state(pin, models.resolve(pin.name()));
      lines.add(new Line(pin.name(), pin.kind(), Pin.megabytes(pin.size()), pin.licence(), state));
    }
    for (ModelFolder own : ModelFolder.allIn(models)) {
      if (recommended.stream().noneMatch(pin -> pin.name().equals(own.name()))) {
        lines.removeIf(bundled -> BUNDLED.contains(bundled) && bundled.name().equals(own.name()));
        lines.add(new Line(own.name(), kind(own), size(own.path()), "-", "installed, your own"));
      }
    }
    int width = lines.stream().mapToInt(line -> line.name().length()).max().orElseThrow();
    var text = new StringBuilder();
    for (Line line : lines) {
      text.append(
          ("%-" + width + "s  %-8s  %7s  %-10s  %s\n")
              .formatted(line.name(), line.kind(), line.size(), line.licence(), line.state()));
    }
    return text
        + "\nModels are kept in "
        + models
        + ". Get one with ./headstart models pull NAME\n";
  }

  private static String state(Pin pin, Path folder) {
    if (!Files.isDirectory(folder)) {
      return "not installed";
    }
    return pin.files().stream().allMatch(file -> file.lengthIn(folder) == file.size())
        ? "installed"
        : "damaged, or another model";
  }

  private static String kind(ModelFolder model) {
    try {
      return model.kind().name().toLowerCase(Locale.ROOT);
    } catch (IOException _) {
      return "unknown";
    }
  }

  private static String size(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return Pin.megabytes(files.mapToLong(file -> file.toFile().length()).sum());
    }
  }
}
