/** What lives in a jar: one small interface, and the layers behind it. */
@NullMarked
package microcosm.culture;

import org.jspecify.annotations.NullMarked;
