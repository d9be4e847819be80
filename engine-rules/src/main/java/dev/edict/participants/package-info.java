/** The companies, traders and accounts that a venue knows. */
@NullMarked
package dev.edict.participants;

import org.jspecify.annotations.NullMarked;
