/**
 * The {@code models} command, which lists models and downloads the recommended ones. {@link Puller}
 * and what it uses need nothing but the JDK, so that they can run from source before any build.
 */
package dev.headstart.local.models;
