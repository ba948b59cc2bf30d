/** Reads picture files, from shoppers and from shops, into pixels that a model can take. */
package dev.headstart.query.pictures;
