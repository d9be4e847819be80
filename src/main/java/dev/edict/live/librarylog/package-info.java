/** Where the libraries' own warnings go. */
@NullMarked
package dev.edict.live.librarylog;

import org.jspecify.annotations.NullMarked;
