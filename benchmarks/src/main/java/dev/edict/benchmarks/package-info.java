/** The engine beside other matchers, on the same requests in the same run. */
@NullMarked
package dev.edict.benchmarks;

import org.jspecify.annotations.NullMarked;
