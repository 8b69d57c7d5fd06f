/** Many patches joined by dispersal: network spectra, bounds on synchrony and nonlinear simulation. */
@NullMarked
package microcosm.theory.networks;

import org.jspecify.annotations.NullMarked;
