/** What power analyses and sweeps share: varied keys, and simulating many experiments at once. */
@NullMarked
package microcosm.study.vary;

import org.jspecify.annotations.NullMarked;
