/** A program that uses Edict as a library. */
@NullMarked
package dev.edict.example;

import org.jspecify.annotations.NullMarked;
