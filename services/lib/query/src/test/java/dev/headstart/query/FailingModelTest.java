package dev.headstart.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailingModelTest {
  private static final SiteSettings OWN = SiteSettingsBuilder.builder().model("own").build();

  @ParameterizedTest
  @ValueSource(strings = {"model.onnx", "tokenizer.json", "model.json"})
  void aDamagedModelCannotBeChosenAndItsSitesGoOnByWords(String damaged, @TempDir Path folder)
      throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    try (var in = Models.class.getResourceAsStream("/all-minilm-l6-v2-q-tokenizer.json")) {
      Files.copy(in, own.resolve("tokenizer.json"));
    }
    Files.createFile(own.resolve("model.onnx"));
    Files.writeString(own.resolve(damaged), "{damaged");
    var failures = new ArrayList<String>();

    try (var models = new Models(folder, failures::add)) {
      assertThat(models.embedQuery(OWN, List.of("socks"))).isEmpty();
      assertThat(models.tryEmbed(OWN, Catalogues.product("Wool Socks"))).isEmpty();
      assertThat(models.modelId(OWN)).isEmpty();
      assertThat(failures).hasSize(2).allMatch(why -> why.contains("own cannot be loaded"));

      assertThatThrownBy(() -> models.checkLoads(OWN, SiteSettings.DEFAULT))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("own cannot be loaded");
      // A site that has the model already can still change its other settings.
      models.check(OWN);
      models.checkLoads(OWN, OWN);
    }
  }
}
