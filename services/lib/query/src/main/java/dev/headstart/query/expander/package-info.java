/** Asks a language model what a query wants, and checks its answer against the site. */
package dev.headstart.query.expander;
