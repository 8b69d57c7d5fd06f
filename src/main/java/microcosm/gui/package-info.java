/** The windows: MASON's Console, and the controls for running an experiment by hand. */
@NullMarked
package microcosm.gui;

import org.jspecify.annotations.NullMarked;
