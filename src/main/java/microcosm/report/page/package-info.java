/** One offline HTML page of text, tables and figures. Start at {@link Page}. */
@NullMarked
package microcosm.report.page;

import org.jspecify.annotations.NullMarked;
