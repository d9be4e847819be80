/** Gherkin scenarios: the step vocabulary, and a runner for it that needs no build tool. */
@NullMarked
package dev.edict.tools.scenario;

import org.jspecify.annotations.NullMarked;
