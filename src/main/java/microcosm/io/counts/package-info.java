/** Turns a lab's count table, whatever its layout, into series of densities. */
@NullMarked
package microcosm.io.counts;

import org.jspecify.annotations.NullMarked;
