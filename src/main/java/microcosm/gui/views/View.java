package microcosm.gui.views;

import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JComponent;
import microcosm.gui.live.Scene;

/** What one window shows. All calls come from Swing's thread. */
public interface View {
    String title();

    JComponent component();

    void show(Scene scene);

    /** Moves an animation on by this many seconds. */
    default void animate(double seconds, boolean playing) {}

    /** Returns the view as it now stands, to be written from any thread. */
    Picture picture();

    /** A view that can be written as PNG. */
    @FunctionalInterface
    interface Picture {
        void write(Path file) throws IOException;
    }
}
