/** The parts of a report. Each works from analysis records, whether the samples were simulated or real. */
@NullMarked
package microcosm.report.sections;

import org.jspecify.annotations.NullMarked;
