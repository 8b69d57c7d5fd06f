package microcosm.gui.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import microcosm.design.Layer;
import microcosm.design.Progress;
import microcosm.io.ResultFolder;
import microcosm.lab.UnitRecord;
import microcosm.report.RunFolder;
import microcosm.study.LayerResult;
import microcosm.study.Run;
import microcosm.study.RunResult;
import microcosm.study.Workers;

/** Writes the result folder that {@code run} would. */
final class Export {
    private Export() {}

    /**
     * Takes the agents layer from the records of a run watched to its end, or simulates it if there are none.
     *
     * @return what the user must be told about files of their own in the folder
     */
    static List<String> write(Setup setup, List<UnitRecord> watched, Path path, Workers workers, Progress progress)
            throws IOException {
        List<String> notices = new ArrayList<>();
        ResultFolder folder = ResultFolder.claim(path, notices::add);
        List<Layer> layers = setup.experiment().layers();
        List<Layer> missing = new ArrayList<>(layers);
        List<LayerResult> results = new ArrayList<>();
        if (!watched.isEmpty()) {
            missing.remove(Layer.AGENTS);
            results.add(LayerResult.of(setup.experiment(), Layer.AGENTS, watched));
        }
        if (!missing.isEmpty()) {
            Run rest = Run.plan(Setup.withLayers(setup.settings(), missing));
            results.addAll(rest.execute(workers, progress).layers());
        }
        results.sort(Comparator.comparingInt(result -> layers.indexOf(result.layer())));
        RunResult result = new RunResult(setup.settings(), setup.experiment(), results);
        folder.replace(fresh -> RunFolder.write(result, fresh));
        return notices;
    }
}
