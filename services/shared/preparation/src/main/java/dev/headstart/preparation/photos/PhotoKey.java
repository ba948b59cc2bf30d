package dev.headstart.preparation.photos;

import java.util.UUID;

/**
 * Names a photo. No other site can use it, and it is unknown once the site has another model.
 *
 * @param model the name of the site's image model
 */
record PhotoKey(String site, String model, UUID id) {
  String inRedis() {
    return "photo:" + site + ":" + model + ":" + id;
  }
}
