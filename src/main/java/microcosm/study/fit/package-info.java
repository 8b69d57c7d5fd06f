/** Estimates settings from observed counts or from summary targets. */
@NullMarked
package microcosm.study.fit;

import org.jspecify.annotations.NullMarked;
