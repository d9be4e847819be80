/** Who may do what, and the audit trail of who did. */
@NullMarked
package dev.edict.live.access;

import org.jspecify.annotations.NullMarked;
