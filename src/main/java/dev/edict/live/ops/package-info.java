/** The work of operations that is too slow for the matching thread: staging, previews, exports. */
@NullMarked
package dev.edict.live.ops;

import org.jspecify.annotations.NullMarked;
