/** A run that is being watched. It knows nothing of Swing, and hands out immutable scenes. */
@NullMarked
package microcosm.gui.live;

import org.jspecify.annotations.NullMarked;
