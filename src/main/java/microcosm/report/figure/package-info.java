/** Figures declared as panels of marks, and drawn as SVG or PNG without a display. Start at {@link Figure}. */
@NullMarked
package microcosm.report.figure;

import org.jspecify.annotations.NullMarked;
