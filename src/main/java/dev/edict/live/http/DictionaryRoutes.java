package dev.edict.live.http;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Publishes the FIX dictionaries that the acceptor validates with. */
final class DictionaryRoutes {
  private DictionaryRoutes() {}

  static void addTo(Routes routes) {
    for (String name : List.of("edict-FIX42.xml", "edict-FIX44.xml")) {
      routes
          .get("/api/fix/" + name, "A FIX dictionary, in QuickFIX's format.")
          .produces("application/xml")
          .handle(
              call -> {
                call.context()
                    .result(
                        requireNonNull(DictionaryRoutes.class.getResourceAsStream("/fix/" + name)));
                return null;
              });
    }
  }
}
