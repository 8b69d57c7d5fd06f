/** The bridge from theory to the bench: whether a protocol's transfers lock its jars together. */
@NullMarked
package microcosm.study.locking;

import org.jspecify.annotations.NullMarked;
