/** Orders, and the books that queue them. */
@NullMarked
package dev.edict.core.book;

import org.jspecify.annotations.NullMarked;
