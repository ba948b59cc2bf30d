package dev.headstart.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientsTest {
  private final List<String> warnings = new ArrayList<>();
  private long now;
  private final OneClientWatch watch = new OneClientWatch(warnings::add, () -> now);

  @ParameterizedTest
  @CsvSource({
    "192.0.2.1,       192.0.2.2,               false",
    "192.0.2.1,       192.0.2.1:50123,         true",
    "192.0.2.1,       ::ffff:192.0.2.1,        true",
    "2001:db8:0:1::1, 2001:DB8:0:ff:1:2:3:4,   true",
    "2001:db8:0:1::1, [2001:db8:0:1::2]:50123, true",
    "2001:db8:0:1::1, 2001:db8:0:100::1,       false",
    "no:address,      no:other,                false"
  })
  void oneHomeIsOneClient(String address, String other, boolean same) {
    assertThat(Callers.network(address).equals(Callers.network(other))).isEqualTo(same);
  }

  @Test
  void aClientWithMostOfTheCallsIsNamedOnceAnHour() {
    calls(call -> call % 2 == 0 ? "192.0.2.1" : "198.51.100." + call);
    assertThat(warnings).isEmpty();

    calls(call -> call % 4 > 0 ? "192.0.2.1" : "198.51.100." + call);
    calls(_ -> "192.0.2.1");
    assertThat(warnings).singleElement().asString().contains("192.0.2.1", "TRUSTED_PROXIES");

    now += OneClientWatch.QUIET.toNanos();
    calls(_ -> "192.0.2.1");
    assertThat(warnings).hasSize(2);
  }

  private void calls(IntFunction<String> client) {
    IntStream.range(0, OneClientWatch.CALLS).mapToObj(client).forEach(watch::saw);
  }
}
