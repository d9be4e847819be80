/** Reports for compliance and clearing staff: conduct findings, and the trade register. */
@NullMarked
package dev.edict.tools.compliance;

import org.jspecify.annotations.NullMarked;
