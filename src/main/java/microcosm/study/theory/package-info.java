/** Questions put to the theory toolkit, answered as tables and chart data. */
@NullMarked
package microcosm.study.theory;

import org.jspecify.annotations.NullMarked;
