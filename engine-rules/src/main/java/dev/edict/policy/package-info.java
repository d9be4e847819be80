/**
 * The rulebook: packs read and checked, the values and rules in force on a date, and Drools'
 * answers kept in tables.
 */
@NullMarked
package dev.edict.policy;

import org.jspecify.annotations.NullMarked;
