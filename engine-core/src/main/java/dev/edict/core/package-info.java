/** The values that cross the engine's boundary: requests, traders, prices and rulings. */
@NullMarked
package dev.edict.core;

import org.jspecify.annotations.NullMarked;
