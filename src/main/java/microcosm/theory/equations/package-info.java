/** A user's own equations: parsed as arithmetic, differentiated and compiled. */
@NullMarked
package microcosm.theory.equations;

import org.jspecify.annotations.NullMarked;
