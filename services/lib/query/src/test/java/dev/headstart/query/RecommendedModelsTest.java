package dev.headstart.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.embed.Models;
import dev.headstart.query.embed.Vectors;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The graphs that Headstart writes give what the publishers' own library, Transformers, gives. */
class RecommendedModelsTest {
  private static Models with(String name) {
    return new Models(RealModels.need(name).getParent());
  }

  @Test
  void theMultilingualModelPutsTranslationsTogether() {
    var settings = SiteSettingsBuilder.builder().model("multilingual").build();
    try (var models = with("multilingual")) {
      List<Embedding> texts =
          models.embedNames(settings, List.of("red shoes", "zapatos rojos", "赤い靴", "garden hose"));
      assertThat(cosines(texts.getFirst(), texts))
          .containsExactly(new float[] {1, 0.9923f, 0.9759f, 0.1100f}, within(0.005f));

      var mistaken = SiteSettingsBuilder.builder().imageModel("multilingual").build();
      assertThatThrownBy(() -> models.checkLoads(mistaken, SiteSettings.DEFAULT))
          .hasMessage("image_model: cannot be a model of the kind text");
    }
  }

  @Test
  void theImageModelPutsAPictureBesideItsDescription() {
    var settings = SiteSettingsBuilder.builder().imageModel("image").build();
    var circle = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < 300; y++) {
      for (int x = 0; x < 400; x++) {
        circle.setRGB(x, y, Math.hypot(x - 200, y - 150) < 100 ? 0xff0000 : 0xffffff);
      }
    }
    try (var models = with("image")) {
      List<Embedding> texts =
          List.of("a red circle", "a dog").stream()
              .map(text -> models.embedVisualQuery(settings, text).orElseThrow().embedding())
              .toList();
      assertThat(cosines(models.embedPicture(settings, circle).orElseThrow().embedding(), texts))
          .containsExactly(new float[] {0.1243f, -0.0076f}, within(0.005f));
    }
  }

  private static float[] cosines(Embedding one, List<Embedding> others) {
    float[] cosines = new float[others.size()];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = Vectors.cosine(one, others.get(i));
    }
    return cosines;
  }
}
