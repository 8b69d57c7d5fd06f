/** Papers for a real bench: the calendar, jar labels and blank count sheets. */
@NullMarked
package microcosm.report.sheets;

import org.jspecify.annotations.NullMarked;
