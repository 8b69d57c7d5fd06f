package microcosm.gui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JMenu;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import microcosm.gui.live.Session;

/** A user at the real windows, with a real mouse pointer. */
public final class Desk {
    private static final long PATIENCE_SECONDS = 120;

    private final Robot robot = new Robot();
    private final Thread program;

    /** Opens the windows on a session. */
    public Desk(Session session) throws Exception {
        program = new Thread(() -> {
            try {
                Gui.show(session, Optional.empty(), Throwable::getMessage, Throwable::printStackTrace);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        program.start();
        await("the windows", () -> named("Play").filter(Component::isShowing).isPresent());
        robot.waitForIdle();
    }

    /** Asks Swing's thread a question. */
    public static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    /** Waits until something holds. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000;
        while (!ask(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("gave up waiting for " + what + "; the message is: " + ask(Desk::message));
            }
            Thread.sleep(20);
        }
    }

    /** Returns every component of this kind in the windows that are open. */
    public static <T> Stream<T> all(Class<T> kind) {
        return Arrays.stream(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(Desk::within)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static Stream<Component> within(Component part) {
        Component[] inner = part instanceof JMenu menu
                ? menu.getMenuComponents()
                : part instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(part), Arrays.stream(inner).flatMap(Desk::within));
    }

    public static Optional<Component> named(String name) {
        return all(Component.class).filter(part -> name.equals(part.getName())).findFirst();
    }

    public static String message() {
        return named("message").map(part -> ((JTextComponent) part).getText()).orElse("");
    }

    /** Clicks the middle of a control, once it is enabled. */
    public void click(String name) throws Exception {
        await(name, () -> named(name).filter(Component::isEnabled).isPresent());
        Component part = ask(() -> named(name).orElseThrow());
        click(part, new Point(part.getWidth() / 2, part.getHeight() / 2));
    }

    public void click(Component part, Point2D inside) throws Exception {
        Point corner = ask(part::getLocationOnScreen);
        robot.mouseMove(corner.x + (int) Math.round(inside.getX()), corner.y + (int) Math.round(inside.getY()));
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    public void choose(String name, String item) throws Exception {
        SwingUtilities.invokeAndWait(() -> ((JComboBox<?>) named(name).orElseThrow()).setSelectedItem(item));
    }

    public void type(String name, String text) throws Exception {
        SwingUtilities.invokeAndWait(() -> ((JTextComponent) named(name).orElseThrow()).setText(text));
    }

    /** Waits for the program to end, as it does when the user quits. */
    public boolean hasQuit() throws InterruptedException {
        program.join(PATIENCE_SECONDS * 1000);
        return !program.isAlive();
    }
}
