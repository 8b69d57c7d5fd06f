/** The non-dimensional two-patch model of Vasseur and Fox (2009): the theory layer. */
@NullMarked
package microcosm.theory.twopatch;

import org.jspecify.annotations.NullMarked;
