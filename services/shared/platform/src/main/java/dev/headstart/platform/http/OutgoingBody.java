package dev.headstart.platform.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/** A response body whose writes return once the socket has taken them. */
final class OutgoingBody extends OutputStream {
  private static final Logger LOG = Logger.getLogger(OutgoingBody.class);
  private static final int CHUNK_BYTES = 64 * 1024;
  private static final int STALL_SECONDS = 60;

  private final HttpServerResponse response;
  private boolean clientGone;

  private OutgoingBody(HttpServerResponse response) {
    this.response = response;
  }

  /** Writes {@code body} on a thread of its own, then ends the response and its lease. */
  static void stream(Reply.Streamed body, HttpServerRequest request, CallMemory.Lease memory) {
    HttpServerResponse response = request.response().setChunked(true);
    Thread.ofVirtual()
        .name("headstart-reply")
        .start(
            () -> {
              var socket = new OutgoingBody(response);
              try (memory) {
                var out = new BufferedOutputStream(socket, CHUNK_BYTES);
                body.writeTo(out);
                out.flush();
                response.end();
              } catch (IOException | RuntimeException e) {
                if (!socket.clientGone) {
                  LOG.error("A streamed response failed part way", e);
                }
                request.connection().close();
              }
            });
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      Buffer chunk = Buffer.buffer(length).appendBytes(bytes, offset, length);
      response
          .write(chunk)
          .toCompletionStage()
          .toCompletableFuture()
          .get(STALL_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      clientGone = true;
      throw new IOException("The client stopped reading", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
