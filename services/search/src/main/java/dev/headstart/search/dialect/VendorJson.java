package dev.headstart.search.dialect;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.headstart.search.CallBudget;
import java.io.IOException;
import java.io.UncheckedIOException;

/** JSON as the vendors write it: names as declared, empty lists kept, and 40 in place of 40.0. */
public final class VendorJson {
  private static final double LARGEST_EXACT = 0x1p53;

  /** Leaves out nulls when it writes, and passes over unknown names when it reads. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .addDecorator((_, generator) -> new WholeNumbers(generator))
                  .build())
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private VendorJson() {}

  /** Writes the answer to a call, within its budget. */
  public static byte[] write(Object reply, CallBudget budget) {
    return budget.write(MAPPER, json -> json.writeObject(reply));
  }

  /** Writes a value that is small whatever was asked for, such as an error. */
  public static byte[] write(Object reply) {
    try {
      return MAPPER.writeValueAsBytes(reply);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class WholeNumbers extends JsonGeneratorDelegate {
    WholeNumbers(JsonGenerator generator) {
      super(generator, false);
    }

    @Override
    public void writeNumber(double number) throws IOException {
      if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT) {
        super.writeNumber((long) number);
      } else {
        super.writeNumber(number);
      }
    }
  }
}
