/** Pages and figures for the theory commands and the reproduced papers. */
@NullMarked
package microcosm.report.theory;

import org.jspecify.annotations.NullMarked;
