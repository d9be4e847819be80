/** Order files: rows in, requests out. */
@NullMarked
package dev.edict.tools.files;

import org.jspecify.annotations.NullMarked;
