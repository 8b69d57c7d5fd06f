/** Opens the models and networks that the theory commands name. */
@NullMarked
package microcosm.io.equations;

import org.jspecify.annotations.NullMarked;
