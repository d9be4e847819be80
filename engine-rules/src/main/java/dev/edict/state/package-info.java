/** A venue's state as bytes, in the SBE schema {@code state.xml}. */
@NullMarked
package dev.edict.state;

import org.jspecify.annotations.NullMarked;
