/** Gherkin scenarios: the step vocabulary, and a runner for it that needs no build tool. */
@NullMarked
package dev.edict.scenario;

import org.jspecify.annotations.NullMarked;
