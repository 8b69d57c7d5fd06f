package microcosm.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import microcosm.gui.live.Scene;
import microcosm.gui.live.Session;
import sim.display.Console;
import sim.engine.Schedule;
import sim.portrayal.Inspector;
import sim.util.Bag;

/**
 * MASON's Console, less what would mislead: its seed (of 32 bits, and not ours), its number fields, and its
 * checkpoints, which are unfiltered Java serialisation.
 */
@SuppressWarnings("serial") // never serialised
final class BenchConsole extends Console {
    private final Session session;
    private final Owner owner;

    /** What the Console leaves to the rest of the program. */
    interface Owner {
        void started();

        void step(int minutes);

        void open();

        void save();

        void quit();
    }

    BenchConsole(BenchState state, Session session, Owner owner) {
        super(state);
        this.session = session;
        this.owner = owner;
        // These may have come from the preferences of another MASON model.
        setShouldRepeat(false);
        setWhenShouldEnd(Long.MAX_VALUE);
        setWhenShouldPause(Long.MAX_VALUE);
        setWhenShouldEndTime(Schedule.AFTER_SIMULATION);
        setWhenShouldPauseTime(Schedule.AFTER_SIMULATION);
        JTabbedPane tabs = getTabPane();
        tabs.removeTabAt(tabs.indexOfTab("Console"));
        tabs.removeTabAt(tabs.indexOfTab("Displays"));
        respell(tabs);
    }

    private static void respell(Container container) {
        for (Component part : container.getComponents()) {
            if (part instanceof JButton button && "Detatch".equals(button.getText())) {
                button.setText("Detach");
            } else if (part instanceof Container inner) {
                respell(inner);
            }
        }
    }

    /** Puts these controls in place of MASON's play, pause and stop icons. */
    void setControls(JComponent controls) {
        Container content = getContentPane();
        content.remove(((BorderLayout) content.getLayout()).getLayoutComponent(BorderLayout.SOUTH));
        content.add(controls, BorderLayout.SOUTH);
    }

    void playOrPause() {
        if (getPlayState() == PS_PAUSED && session.scene().stage() != Scene.Stage.LIVE) {
            pressStop();
        }
        if (getPlayState() == PS_STOPPED) {
            pressPlay();
            owner.started();
        } else {
            pressPause();
        }
    }

    /** Pauses, and then advances the jars without holding up Swing, as MASON's step button would. */
    void step(int minutes) {
        if (session.scene().stage() != Scene.Stage.LIVE) {
            return;
        }
        int before = getPlayState();
        if (before != PS_PAUSED) {
            pressPause();
        }
        if (before == PS_STOPPED) {
            owner.started();
        }
        owner.step(minutes);
    }

    void pauseIfPlaying() {
        if (getPlayState() == PS_PLAYING) {
            pressPause();
        }
    }

    void inspect(List<? extends Inspector> inspectors) {
        setInspectors(
                new Bag(inspectors),
                new Bag(inspectors.stream().map(Inspector::getTitle).toList()));
    }

    /** Updates every inspector, detached ones too. */
    void updateInspectors() {
        for (Object inspector : getAllInspectors()) {
            ((Inspector) inspector).updateInspector();
        }
    }

    @Override
    public void doOpen() {
        owner.open();
    }

    @Override
    public void doSave() {
        owner.save();
    }

    @Override
    public void doSaveAs() {
        owner.save();
    }

    @Override
    public void doClose() {
        owner.quit();
    }

    @Override
    public void doAbout() {
        super.doAbout();
    }
}
