package dev.headstart.local.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.local.eval.PhotoSet.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotoSetTest {
  @TempDir Path folder;

  private PhotoSet read(String rows) throws IOException {
    Files.createFile(folder.resolve("a.jpg"));
    Files.createFile(folder.resolve("b.jpg"));
    Files.writeString(
        folder.resolve("images.tsv"),
        ("image product_id role category\n" + rows).replace(' ', '\t'));
    return PhotoSet.read(folder);
  }

  @Test
  void indexesAProductsFirstPictureAndSearchesByItsPhotos() throws IOException {
    PhotoSet set = read("a.jpg 1 catalogue mug\nb.jpg 1 catalogue mug\nb.jpg 1 query mug\n");

    assertThat(set.catalogue()).containsExactly(new Picture(folder.resolve("a.jpg"), "1", "mug"));
    assertThat(set.photos()).containsExactly(new Picture(folder.resolve("b.jpg"), "1", "mug"));
  }

  @ParameterizedTest
  @CsvSource({
    "c.jpg 1 catalogue mug, line 2: there is no file",
    "a.jpg 1 index mug, line 2: the role must be",
    "a.jpg 1 query mug, names no catalogue picture"
  })
  void namesAFault(String row, String message) {
    assertThatThrownBy(() -> read(row)).hasMessageContaining(message);
  }
}
