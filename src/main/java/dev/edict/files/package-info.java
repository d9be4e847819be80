/** Order files: rows in, requests out. */
@NullMarked
package dev.edict.files;

import org.jspecify.annotations.NullMarked;
