/** The values that packs declare and rules calculate with. */
@NullMarked
package dev.edict.drl.values;

import org.jspecify.annotations.NullMarked;
