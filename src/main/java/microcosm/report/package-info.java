/** Figures and HTML reports, made from results alone. */
@NullMarked
package microcosm.report;

import org.jspecify.annotations.NullMarked;
