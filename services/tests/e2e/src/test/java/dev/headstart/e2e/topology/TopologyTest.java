package dev.headstart.e2e.topology;

import dev.headstart.e2e.harness.Program;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

/** Starts the production topology once, for its routes and for the fault suite. */
class TopologyTest {
  private static Topology running;

  @BeforeAll
  static void start() throws IOException {
    Program.assumeInstalled("nginx");
    running = new Topology();
  }

  @AfterAll
  static void stop() {
    if (running != null) {
      running.close();
    }
  }

  @Nested
  class Routing extends Routes {
    Routing() {
      super(running);
    }
  }

  @Nested
  class WithoutRedis extends RedisFaults {
    WithoutRedis() {
      super(running);
    }
  }

  @Nested
  class WithoutQueue extends QueueFaults {
    WithoutQueue() {
      super(running);
    }
  }

  @Nested
  class Partitioned extends PartitionFaults {
    Partitioned() {
      super(running);
    }
  }

  @Nested
  class Crashing extends CrashFaults {
    Crashing() {
      super(running);
    }
  }

  @Nested
  class KilledMidImport extends ImportFaults {
    KilledMidImport() {
      super(running);
    }
  }

  @Nested
  class Overloaded extends LoadFaults {
    Overloaded() {
      super(running);
    }
  }
}
