package microcosm.gui;

import java.awt.Color;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import microcosm.gui.views.Controls;

/** The lines in the Console that say how the latest request ended, or what state the run is in. */
final class Messages {
    private static final Color REFUSED = new Color(0xB3261E);

    private final JTextArea text = Controls.prose("");
    private final Color usual = text.getForeground();
    private final Function<Throwable, String> wording;
    private String notice = "";

    Messages(Function<Throwable, String> wording) {
        this.wording = wording;
        text.setName("message");
        text.setRows(3);
        text.setFont(text.getFont().deriveFont(12f));
    }

    JComponent component() {
        JScrollPane pane = new JScrollPane(text);
        pane.setBorder(null);
        return pane;
    }

    /** Shows a scene's notice if it is news. */
    void notice(String latest) {
        if (!latest.equals(notice) && (!latest.isEmpty() || text.getText().equals(notice))) {
            say(latest, usual);
        }
        notice = latest;
    }

    void clear() {
        say(notice, usual);
    }

    /** Shows how a request ends. Before that, {@code done} hears whether it succeeded. */
    @SuppressWarnings("FutureReturnValueIgnored") // this is where failures end up
    void report(CompletableFuture<String> request, Consumer<Boolean> done) {
        request.whenComplete((message, failure) -> SwingUtilities.invokeLater(() -> {
            done.accept(failure == null);
            if (failure != null) {
                failed(failure);
            } else if (!message.isEmpty()) {
                say(message, usual);
            }
        }));
    }

    void failed(Throwable failure) {
        boolean wrapped = failure instanceof CompletionException;
        say(wording.apply(wrapped && failure.getCause() != null ? failure.getCause() : failure), REFUSED);
    }

    private void say(String words, Color colour) {
        text.setForeground(colour);
        text.setText(words);
        text.setCaretPosition(0);
    }

    /** Lets a request run that has nothing to say, and that no input can make fail. */
    @SuppressWarnings("FutureReturnValueIgnored") // likewise
    static void unattended(CompletableFuture<String> request) {
        request.exceptionally(failure -> {
            unexpected(failure);
            return "";
        });
    }

    static void unexpected(Throwable failure) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
}
