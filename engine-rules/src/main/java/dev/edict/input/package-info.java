/**
 * Text that people wrote: reading it, knowing where each piece stands, and saying what is wrong.
 */
@NullMarked
package dev.edict.input;

import org.jspecify.annotations.NullMarked;
