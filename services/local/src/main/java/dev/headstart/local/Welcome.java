package dev.headstart.local;

import dev.headstart.local.stack.Stack;
import java.net.URI;
import java.nio.file.Path;

/** What {@code up} prints once it is ready. */
final class Welcome {
  private Welcome() {}

  static String text(Stack stack, Path data, boolean demo) {
    String token =
        stack.adminToken().fromEnvironment()
            ? "the value of HEADSTART_ADMIN_TOKEN"
            : stack.adminToken().value();
    return """
        Headstart is ready at %1$s

          Console      %1$s/console
          Admin token  %2$s
          Data         %3$s

        %4$sCtrl-C stops it.
        """
        .formatted(
            stack.url(),
            token,
            data.toAbsolutePath().normalize(),
            demo ? curlPair(stack.url()) : "");
  }

  private static String curlPair(URI url) {
    return """
        Open %1$s for the demo shop, or prepare a search and then run it:

        SEARCH_ID=$(curl -s -X POST %2$s/prepare \\
          -H 'X-Storefront-Access-Token: %3$s' | cut -d'"' -f4)

        curl -i %2$s/execute \\
          -H 'X-Storefront-Access-Token: %3$s' -H 'Content-Type: application/json' \\
          -d '{"search_id": "'"$SEARCH_ID"'", "attributes": ["id", "title"]}'

        """
        .formatted(url, url + DemoShop.SEARCH, DemoShop.TOKEN);
  }
}
