/** Reads the text of conditions and actions into an untyped tree. */
@NullMarked
package dev.edict.drl.syntax;

import org.jspecify.annotations.NullMarked;
