package dev.headstart.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.model.InvalidInputException;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code multipart/form-data} body, in memory. Keep a large one off event loops. */
public final class FormParts {
  private static final int MAX_PARTS = 32;

  private FormParts() {}

  /**
   * The content of each part, by its name.
   *
   * @throws InvalidInputException for a body of another type, or a damaged one
   */
  public static Map<String, byte[]> read(@Nullable String contentType, byte[] body) {
    var request =
        new DefaultFullHttpRequest(
            HttpVersion.HTTP_1_1, HttpMethod.POST, "/", Unpooled.wrappedBuffer(body));
    var inMemory = new DefaultHttpDataFactory(false);
    try {
      request.headers().set(HttpHeaderNames.CONTENT_TYPE, contentType);
      var decoder =
          new HttpPostMultipartRequestDecoder(inMemory, request, UTF_8, MAX_PARTS, body.length);
      try {
        var parts = new HashMap<String, byte[]>();
        for (InterfaceHttpData part : decoder.getBodyHttpDatas()) {
          parts.putIfAbsent(part.getName(), ((HttpData) part).get());
        }
        return parts;
      } finally {
        decoder.destroy();
      }
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "body", "must be multipart/form-data, with at most " + MAX_PARTS + " parts");
    }
  }
}
