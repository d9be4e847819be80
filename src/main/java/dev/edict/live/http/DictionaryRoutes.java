package dev.edict.live.http;

import dev.edict.live.fix.gateway.ServedDictionary;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.node.Node;
import dev.edict.policy.Policy;
import java.nio.charset.StandardCharsets;

/** Publishes the FIX dictionaries. */
final class DictionaryRoutes {
  private DictionaryRoutes() {}

  static void addTo(Routes routes, Node node) {
    for (String version : FixSessions.VERSIONS) {
      routes
          .get(
              "/api/fix/" + ServedDictionary.fileName(version),
              "A FIX dictionary in QuickFIX's format, with the fields that the packs declare.")
          .produces("application/xml")
          .handle(
              call -> {
                Policy policy = node.read(machine -> machine.market().rulebook().policy());
                call.context()
                    .result(ServedDictionary.of(version, policy).getBytes(StandardCharsets.UTF_8));
                return null;
              });
    }
  }
}
