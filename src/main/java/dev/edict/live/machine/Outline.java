package dev.edict.live.machine;

import dev.edict.policy.Rulebook;
import java.io.InputStream;

/**
 * A venue without its books, on which a command about access can be tried. For one use.
 *
 * @param saved its users, logins and FIX sessions, as a snapshot would hold them
 */
public record Outline(
    InputStream saved, Rulebook rulebook, String participants, long clockOffsetNs) {}
