/**
 * The rule language: the facts that a rule may see, what it may do, and compiling it with Drools.
 */
@NullMarked
package dev.edict.drl;

import org.jspecify.annotations.NullMarked;
