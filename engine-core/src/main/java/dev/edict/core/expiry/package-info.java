/** Cancels the orders that a new date, rule set or settlement leaves no room for. */
@NullMarked
package dev.edict.core.expiry;

import org.jspecify.annotations.NullMarked;
