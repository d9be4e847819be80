/** Finds what is kept for a key of a few texts, such as a trader and a product. */
@NullMarked
package dev.edict.core.keys;

import org.jspecify.annotations.NullMarked;
