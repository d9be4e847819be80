/** Events written out: for programs, for spreadsheets and for people. */
@NullMarked
package dev.edict.report;

import org.jspecify.annotations.NullMarked;
