package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;

/**
 * A FIX login. Its name is its SenderCompID.
 *
 * @param trader stands in where a message names none
 */
public record Login(String name, String firm, String trader, String passwordHash) {
  public ObjectNode json() {
    return Documents.object().put("name", name).put("firm", firm).put("trader", trader);
  }
}
