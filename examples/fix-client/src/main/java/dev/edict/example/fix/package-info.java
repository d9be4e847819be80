/** A FIX client that logs on, trades and recovers. */
@NullMarked
package dev.edict.example.fix;

import org.jspecify.annotations.NullMarked;
