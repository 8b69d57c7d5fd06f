package microcosm.gui;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import microcosm.gui.live.Session;
import microcosm.report.figure.Figure;
import org.jspecify.annotations.Nullable;

/** Opens the windows. */
public final class Gui {
    /** MASON reads its preferences, and Java announces that it made a folder for them. Held, or it would be reset. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private Gui() {}

    /** Returns what this machine lacks for showing windows, in words for the user. */
    public static Optional<String> whatIsMissing() {
        String otherwise = " 'microcosm run' needs no display.";
        String toolkit = "a full Java, not a headless one (on Debian or Ubuntu: apt install openjdk-17-jre)";
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return Optional.of("gui needs a display, and Java finds none. Start it from a desktop or through "
                        + "ssh -X, so that DISPLAY is set, with " + toolkit + "." + otherwise);
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError e) {
            return Optional.of(
                    "gui needs a display, and cannot connect to DISPLAY=" + System.getenv("DISPLAY") + "." + otherwise);
        } catch (LinkageError e) {
            return Optional.of("gui needs " + toolkit + ": " + e.getMessage() + "." + otherwise);
        }
        System.setProperty("java.awt.headless", "false");
        return Figure.whyUnavailable()
                .map(why -> "gui needs fonts, and Java finds none (on Debian or Ubuntu: apt install fontconfig "
                        + "fonts-liberation libharfbuzz0b)." + otherwise);
    }

    /**
     * Shows a session, and returns when the user quits.
     *
     * @param save one to open at once
     * @param wording puts a failure into the user's words
     * @param log hears of failures that nobody expected
     */
    public static void show(
            Session session, Optional<Path> save, Function<Throwable, String> wording, Consumer<Throwable> log)
            throws InterruptedException {
        PREFERENCES_LOG.setLevel(Level.OFF);
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<@Nullable Throwable> fatal = new AtomicReference<>();
        SwingUtilities.invokeLater(() -> {
            try {
                open(session, save, new Reporting(wording, log), closed::countDown);
            } catch (RuntimeException | Error failure) {
                fatal.set(failure);
                closed.countDown();
            }
        });
        closed.await();
        if (fatal.get() != null) {
            throw new IllegalStateException("the windows could not be opened: " + fatal.get(), fatal.get());
        }
    }

    private record Reporting(Function<Throwable, String> wording, Consumer<Throwable> log) {}

    private static void open(Session session, Optional<Path> save, Reporting reporting, Runnable closed) {
        FlatLightLaf.setup();
        Messages messages = new Messages(reporting.wording());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            reporting.log().accept(failure);
            SwingUtilities.invokeLater(() -> messages.failed(failure));
        });
        Windows windows = new Windows(session, messages, closed);
        windows.show();
        save.ifPresent(windows::open);
    }
}
