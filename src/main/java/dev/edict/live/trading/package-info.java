/** The engine as the live venue drives it, and what each user may see of it. */
@NullMarked
package dev.edict.live.trading;

import org.jspecify.annotations.NullMarked;
