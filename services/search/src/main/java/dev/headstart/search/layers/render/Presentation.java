package dev.headstart.search.layers.render;

import dev.headstart.engine.Catalogue;
import dev.headstart.model.search.Viewpoint;

/**
 * What, beside a product itself, decides how it is written.
 *
 * @param explain whether each result carries the parts of its score
 */
public record Presentation(Catalogue catalogue, Viewpoint viewpoint, Pick pick, boolean explain) {}
