/** Conditions and expressions with their types, and their exact meaning. */
@NullMarked
package dev.edict.drl.tree;

import org.jspecify.annotations.NullMarked;
