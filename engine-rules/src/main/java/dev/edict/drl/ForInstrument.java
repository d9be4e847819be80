package dev.edict.drl;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks an action that holds for a whole instrument, so its rule may not look at a request or a
 * trader.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface ForInstrument {}
