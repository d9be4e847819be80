/** Shows the conduct rules the events that can matter to them, and reports their findings. */
@NullMarked
package dev.edict.conduct;

import org.jspecify.annotations.NullMarked;
