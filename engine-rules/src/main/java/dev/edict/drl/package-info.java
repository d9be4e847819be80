/** Rules as Drools fires them, and the actions that they take. */
@NullMarked
package dev.edict.drl;

import org.jspecify.annotations.NullMarked;
