/** The trade register: what was traded, who clears each side, and what was later corrected. */
@NullMarked
package dev.edict.register;

import org.jspecify.annotations.NullMarked;
