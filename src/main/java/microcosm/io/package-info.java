/** Files to and from records. The only package that knows file syntax. */
@NullMarked
package microcosm.io;

import org.jspecify.annotations.NullMarked;
