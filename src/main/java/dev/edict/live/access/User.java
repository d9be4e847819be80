package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.log.Documents;
import java.util.Set;

/**
 * Somebody who signs in over HTTP.
 *
 * @param firm scopes a trader's order ids: its company when it was added, or else its own name
 */
public record User(String name, Set<Role> roles, String firm, String tokenHash) {
  public boolean is(Role role) {
    return roles.contains(role);
  }

  /** Whether it may see everybody's orders, trades and findings. */
  public boolean oversees() {
    return is(Role.OPERATOR) || is(Role.COMPLIANCE);
  }

  /** Whether it sent this order. A trader of the same name at another firm is somebody else. */
  public boolean owns(String trader, String scopedId) {
    return is(Role.TRADER)
        && name.equals(trader)
        && (scopedId.isEmpty() || scopedId.startsWith(firm + FirmIds.SEPARATOR));
  }

  public ObjectNode json() {
    ObjectNode json = Documents.object().put("name", name);
    json.set("roles", Documents.strings(roles.stream().sorted().map(EnumNames::of).toList()));
    return is(Role.TRADER) ? json.put("firm", firm) : json;
  }
}
