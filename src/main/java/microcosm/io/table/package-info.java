/** Reads text files and tables as people and spreadsheets save them. */
@NullMarked
package microcosm.io.table;

import org.jspecify.annotations.NullMarked;
