/** Everything that a rule can see. */
@NullMarked
package dev.edict.drl.facts;

import org.jspecify.annotations.NullMarked;
