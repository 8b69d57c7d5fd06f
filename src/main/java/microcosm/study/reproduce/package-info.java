/** The claims of the five papers, each computed afresh and judged by a stated rule. */
@NullMarked
package microcosm.study.reproduce;

import org.jspecify.annotations.NullMarked;
