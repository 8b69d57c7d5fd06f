/** Immutable, validated descriptions of an experiment, and its random streams. */
@NullMarked
package microcosm.design;

import org.jspecify.annotations.NullMarked;
