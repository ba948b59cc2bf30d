package dev.headstart.catalog.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleApiTest {
  @ParameterizedTest
  @CsvSource({
    "https://search.example.com, https://search.example.com",
    "http://localhost:8080/, http://localhost:8080",
    "http://[::1]:8080, http://[::1]:8080"
  })
  void keepsTheOriginOfTheStorefrontUrl(URI url, String origin) {
    assertThat(ConsoleApi.origin(url)).isEqualTo(origin);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search.example.com",
        "localhost:8080",
        "ftp://example.com",
        "https://example.com/search",
        "https://a;b"
      })
  void refusesAnythingElse(URI url) {
    assertThatThrownBy(() -> ConsoleApi.origin(url))
        .hasMessageContaining("HEADSTART_STOREFRONT_URL");
  }
}
