/** Takes new orders, amendments and cancels. */
@NullMarked
package dev.edict.core.entry;

import org.jspecify.annotations.NullMarked;
