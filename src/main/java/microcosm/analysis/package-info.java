/** Synchrony and ANOVA on plain series, whether simulated or counted at a bench. */
@NullMarked
package microcosm.analysis;

import org.jspecify.annotations.NullMarked;
