/** What the rules have decided, in the form that the mechanisms read. */
@NullMarked
package dev.edict.core.rules;

import org.jspecify.annotations.NullMarked;
