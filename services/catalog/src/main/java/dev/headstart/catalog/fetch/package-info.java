/**
 * Downloads what merchants name, such as pictures. Their addresses are untrusted, so every such
 * request goes through {@link dev.headstart.catalog.fetch.Fetcher}.
 */
package dev.headstart.catalog.fetch;
