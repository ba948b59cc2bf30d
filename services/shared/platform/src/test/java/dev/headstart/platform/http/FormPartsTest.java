package dev.headstart.platform.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormPartsTest {
  private static final String TYPE = "multipart/form-data; boundary=edge";
  private static final String BINARY = "\u00ff\0\r\n--edg\n\r\n";

  private static String part(String names, String content) {
    return "--edge\r\nContent-Disposition: form-data; " + names + "\r\n\r\n" + content + "\r\n";
  }

  private static Map<String, byte[]> read(String type, String body) {
    return FormParts.read(type, body.getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {TYPE, "Multipart/Form-Data;charset=utf-8; boundary=\"edge\""})
  void keepsEveryByteOfFilesAndFields(String type) {
    Map<String, byte[]> parts =
        read(
            type,
            part("name=\"file\"; filename=\"a;b.jpg\"", BINARY)
                + part("name=field", BINARY)
                + "--edge--\r\n");

    assertThat(parts).containsOnlyKeys("file", "field");
    assertThat(parts.values())
        .allSatisfy(part -> assertThat(part).asString(ISO_8859_1).isEqualTo(BINARY));
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {"application/json", "multipart/form-data", "multipart/form-data; boundary="})
  void refusesAnotherType(String type) {
    assertThatThrownBy(() -> read(type, "{}")).hasMessageContaining("must be multipart/form-data");
  }

  @Test
  void refusesTooManyParts() {
    assertThatThrownBy(() -> read(TYPE, part("name=a", "1").repeat(40) + "--edge--\r\n"))
        .hasMessageContaining("at most 32 parts");
  }
}
