/** The tables, figures and report of a fit. */
@NullMarked
package microcosm.report.fit;

import org.jspecify.annotations.NullMarked;
