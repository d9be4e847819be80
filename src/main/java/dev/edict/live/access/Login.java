package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;

/**
 * A FIX login. Its name is its SenderCompID.
 *
 * @param firm for a drop copy, the firm or the clearing member that it copies
 * @param trader stands in where a message names none; empty for a drop copy
 * @param clearing whether it copies the firms that its firm clears
 */
public record Login(
    String name, String firm, String trader, String passwordHash, boolean clearing) {
  public boolean isDropCopy() {
    return trader.isEmpty();
  }

  /** Whose reports a drop copy gets, in words. */
  public String copied() {
    return clearing ? "the firms that " + firm + " clears" : firm;
  }

  public ObjectNode json() {
    ObjectNode json = Documents.object().put("name", name).put("firm", firm);
    return isDropCopy() ? json.put("copies", copied()) : json.put("trader", trader);
  }
}
