/** Market data and FIX logs in; an order file and a pack out. */
@NullMarked
package dev.edict.tools.importer;

import org.jspecify.annotations.NullMarked;
