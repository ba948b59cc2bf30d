package dev.headstart.local.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.model.Json;
import dev.headstart.query.text.TextAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelledFeedTest {
  private static LabelledFeed read(Path folder, String feed) throws IOException {
    return LabelledFeed.read(
        Files.writeString(folder.resolve("feed"), feed), TextAnalysis.of("en"));
  }

  private static JsonNode withoutTypes(Path folder, String feed) throws IOException {
    Path copy = folder.resolve("copy");
    read(folder, feed).writeWithoutTypes(copy);
    return Json.MAPPER.readTree(copy.toFile());
  }

  @Test
  void spellingsOfATypeAreOneAndOnlyShownProductsCount(@TempDir Path folder) throws IOException {
    String feed =
        """
        Handle,Title,Type,Published,Variant Price
        c1,Coat,Men's Coats,true,1
        c2,Coat,mens coats,true,1
        c3,Coat,MEN'S COAT,true,1
        c4,Coat,Men’s Coats,true,1
        c5,Coat,Mens Coat,true,1
        c6,Coat,Men's Coats,false,1
        u1,Coat,Unisex Coats,true,1
        h1,Hat,Hats,true,1
        h2,Hat,Hats,true,1
        h3,Hat,Hats,true,1
        h4,Hat,Hats,true,1
        h5,Hat,Hats,false,1
        """;
    assertThat(read(folder, feed).types())
        .containsExactly(
            new LabelledFeed.TypeLabel(
                "Men's Coats",
                Set.of("c1", "c2", "c3", "c4", "c5"),
                Set.of("c1", "c2", "c3", "c4", "c5", "u1")));
  }

  @Test
  void aCategoryFromAnotherColumnStays(@TempDir Path folder) throws IOException {
    JsonNode product =
        withoutTypes(
            folder,
            """
            Handle,Title,Type,Product Category,Variant Price
            c1,Harbor,Coats,Clothing > Outerwear,1
            """);
    assertThat(product.has("product_type")).isFalse();
    assertThat(product.at("/categories/0").asText()).isEqualTo("Clothing > Outerwear");
  }

  @Test
  void aCategoryFromTheColumnOfTypesGoesWithIt(@TempDir Path folder) throws IOException {
    JsonNode product =
        withoutTypes(
            folder,
            """
            id\ttitle\tlink\timage_link\tavailability\tprice\tproduct_type
            c1\tHarbor\t/c1\t/c1.jpg\tin_stock\t1.00 EUR\tClothing > Coats
            """);
    assertThat(product.path("title").asText()).isEqualTo("Harbor");
    assertThat(product.toString()).doesNotContain("Coats");
  }

  @Test
  void aFileThatIsNoFeedIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> read(folder, "Dear all,\nthe shop is shut today.\n"))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContaining(folder.resolve("feed") + " as a feed");
  }
}
