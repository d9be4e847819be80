package dev.edict.live.access;

import dev.edict.core.EnumNames;
import dev.edict.live.log.Refused;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a user may do. A user can have several. */
public enum Role {
  /** Stages rule sets. */
  AUTHOR,
  /** Approves them, runs the markets and manages access. */
  OPERATOR,
  /** Trades under the user's own name. */
  TRADER,
  /** Reads everything, and closes findings. */
  COMPLIANCE;

  /** Reads roles that commas separate. */
  public static Set<Role> parse(String text) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (String word : text.split(",", -1)) {
      Role role = EnumNames.parse(Role.class, word.strip());
      if (role == null) {
        throw Refused.bad(
            "bad-role", "`" + word + "` is not a role; the roles are " + join(List.of(values())));
      }
      roles.add(role);
    }
    return roles;
  }

  public static String join(Collection<Role> roles) {
    return roles.stream().sorted().map(EnumNames::of).collect(Collectors.joining(","));
  }
}
