/** Displays, inspectors and charts, which draw scenes. */
@NullMarked
package microcosm.gui.views;

import org.jspecify.annotations.NullMarked;
