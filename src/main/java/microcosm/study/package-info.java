/** Many units at once: runs, threads and what is computed from them. */
@NullMarked
package microcosm.study;

import org.jspecify.annotations.NullMarked;
