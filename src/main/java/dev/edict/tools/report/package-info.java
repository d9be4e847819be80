/** Events written out: for programs, for spreadsheets and for people. */
@NullMarked
package dev.edict.tools.report;

import org.jspecify.annotations.NullMarked;
