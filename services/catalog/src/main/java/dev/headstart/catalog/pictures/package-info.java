/**
 * Fetches and embeds products' pictures in the background, and reports on them. What is done is
 * known from the catalogue itself; only the queue and the failures are held in memory.
 */
package dev.headstart.catalog.pictures;
