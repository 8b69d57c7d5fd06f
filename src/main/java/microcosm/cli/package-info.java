/** The command line: parse, call, show. No science here. */
@NullMarked
package microcosm.cli;

import org.jspecify.annotations.NullMarked;
