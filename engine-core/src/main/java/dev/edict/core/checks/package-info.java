/** Tests a request's quantity and prices against the limits in force. */
@NullMarked
package dev.edict.core.checks;

import org.jspecify.annotations.NullMarked;
