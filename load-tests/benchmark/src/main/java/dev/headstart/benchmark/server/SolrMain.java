package dev.headstart.benchmark.server;

import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/** Runs Solr on loopback until it is ended. Takes its home folder and a port. */
public final class SolrMain {
  private SolrMain() {}

  public static void main(String[] arguments) throws Exception {
    new JettySolrRunner(
            arguments[0],
            JettyConfig.builder()
                .setPort(Integer.parseInt(arguments[1]))
                .setContext("/solr")
                .build())
        .start();
    Thread.currentThread().join();
  }
}
