/** Tables, figures and pages of power analyses and sweeps. */
@NullMarked
package microcosm.report.planning;

import org.jspecify.annotations.NullMarked;
