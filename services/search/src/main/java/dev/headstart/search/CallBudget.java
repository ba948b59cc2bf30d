package dev.headstart.search;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.headstart.engine.Budget;
import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.http.CallMemory;
import dev.headstart.platform.limits.SearchClock;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/**
 * The time, the memory and the size of reply that one call may have, for all its searches and for
 * writing their results. However its parameters multiply, the call ends when one of these runs out.
 */
public final class CallBudget implements Budget, AutoCloseable {
  private static final int FIRST_BLOCK_BYTES = 8192;

  private final SearchClock clock;
  private final CallMemory.Lease memory;
  private final int replyBytes;

  CallBudget(SearchClock clock, CallMemory.Lease memory, int replyBytes) {
    this.clock = clock;
    this.memory = memory;
    this.replyBytes = replyBytes;
  }

  @Override
  public void check() {
    clock.check();
  }

  @Override
  public void hold(long bytes) {
    memory.resize(memory.held() + bytes);
  }

  /** Runs work whose result is written and dropped at once, so that its memory does not add up. */
  public <T> T briefly(Supplier<T> work) {
    long before = memory.held();
    T result = work.get();
    memory.resize(before);
    return result;
  }

  /** Writes a reply, or a part of one, straight to bytes. {@code mapper} writes whole objects. */
  public byte[] write(ObjectMapper mapper, JsonWriter writer) {
    return briefly(
        () -> {
          var out = new Output();
          try {
            // Not closed after a failure, since closing writes more.
            JsonGenerator json = mapper.createGenerator(out);
            writer.writeTo(json);
            json.close();
          } catch (IOException e) {
            throw e instanceof JsonMappingException && e.getCause() instanceof RuntimeException own
                ? own
                : new UncheckedIOException(e);
          }
          return out.bytes.toByteArray();
        });
  }

  @Override
  public void close() {
    clock.close();
    memory.close();
  }

  private final class Output extends OutputStream {
    private final ByteArrayBuilder bytes = new ByteArrayBuilder(FIRST_BLOCK_BYTES);

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) {
      // A reply that comes in one piece is finished, and refusing it would save nothing.
      if (bytes.size() > 0) {
        check();
      }
      if (length > replyBytes - bytes.size()) {
        throw new InvalidInputException(
            "request",
            "needs a reply larger than the limit of "
                + replyBytes
                + " bytes; ask for fewer results, fields or facets");
      }
      // The blocks are copied into one array in the end.
      hold(2L * length);
      bytes.write(more, offset, length);
    }
  }
}
