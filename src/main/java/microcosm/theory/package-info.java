/** Dynamical systems, Lyapunov exponents, networks and the papers' models. Knows no jars. */
@NullMarked
package microcosm.theory;

import org.jspecify.annotations.NullMarked;
