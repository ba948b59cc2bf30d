package dev.headstart.local.models;

import static java.util.Objects.requireNonNull;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists models and downloads recommended ones. It needs no server. */
@Command(
    name = "models",
    description =
        "List and download models. They are kept in HEADSTART_MODELS_DIR, else in ~/.cache/headstart/models.")
public final class ModelsCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    throw new CommandLine.ParameterException(command(), "Give models list, or models pull NAME.");
  }

  @Command(description = "Show the bundled models, the recommended ones and your own.")
  void list() throws IOException {
    try {
      command().getOut().print(ModelTable.of(folder(), Pin.recommended()));
      command().getOut().flush();
    } catch (UncheckedIOException e) {
      throw new CommandFailure("Cannot read the models in " + folder() + ": " + e.getCause(), e);
    }
  }

  @Command(
      description =
          "Download recommended models from the Hugging Face hub, or from the mirror in HF_ENDPOINT.")
  void pull(
      @Parameters(paramLabel = "NAME", arity = "1..*", description = "A name that list shows.")
          List<String> names)
      throws IOException, InterruptedException {
    List<Pin> recommended = Pin.recommended();
    List<Pin> wanted = names.stream().distinct().map(name -> find(name, recommended)).toList();
    var puller = new Puller(folder(), command().getOut(), command().getErr());
    for (Pin pin : wanted) {
      puller.pull(pin);
    }
  }

  private static Pin find(String name, List<Pin> pins) {
    return pins.stream()
        .filter(pin -> pin.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandFailure(
                    "There is no model %s to pull. The recommended ones are %s."
                        .formatted(
                            name, String.join(", ", pins.stream().map(Pin::name).toList()))));
  }

  private static Path folder() {
    String given = System.getenv().getOrDefault("HEADSTART_MODELS_DIR", "");
    return given.isEmpty() ? Models.cache() : Path.of(given).toAbsolutePath();
  }

  private CommandLine command() {
    return requireNonNull(spec).commandLine();
  }
}
