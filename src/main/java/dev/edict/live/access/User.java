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

  public ObjectNode json() {
    ObjectNode json = Documents.object().put("name", name);
    json.set("roles", Documents.strings(roles.stream().sorted().map(EnumNames::of).toList()));
    return is(Role.TRADER) ? json.put("firm", firm) : json;
  }
}
