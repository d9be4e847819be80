/** Opens, halts and closes markets, and uncrosses them. */
@NullMarked
package dev.edict.core.phases;

import org.jspecify.annotations.NullMarked;
