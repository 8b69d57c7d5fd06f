/** One patch as a dynamical system: its orbit, Lyapunov exponents and master stability function. */
@NullMarked
package microcosm.theory.dynamics;

import org.jspecify.annotations.NullMarked;
