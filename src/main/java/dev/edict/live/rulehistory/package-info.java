/** Every rulebook that the venue has run or been offered. */
@NullMarked
package dev.edict.live.rulehistory;

import org.jspecify.annotations.NullMarked;
