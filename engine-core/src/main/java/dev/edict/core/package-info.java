/**
 * The matching mechanisms. {@link dev.edict.core.Engine} takes requests, asks {@link
 * dev.edict.core.Rules} how to handle them and tells a {@link dev.edict.core.Listener} what
 * happened. Everything here runs on the caller's one thread, and time is an input.
 */
@NullMarked
package dev.edict.core;

import org.jspecify.annotations.NullMarked;
