/** The models of the theory papers. */
@NullMarked
package microcosm.theory.models;

import org.jspecify.annotations.NullMarked;
