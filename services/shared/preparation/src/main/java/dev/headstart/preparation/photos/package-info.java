/**
 * Turns shoppers' photos into vectors, each once: ahead of time on a worker, or in its search.
 * Redis holds an upload until it is embedded, and then its vector.
 */
package dev.headstart.preparation.photos;
