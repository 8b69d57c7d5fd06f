package microcosm.study.fit;

import java.util.List;
import microcosm.design.Progress;
import microcosm.study.Workers;

/** A fit: searches that are independent of one another, and a step that draws the conclusions. */
public interface Fit {
    FreeKeys free();

    /** Returns the rough time of one search on one core. */
    double searchSeconds();

    /** Does the search with this number, from 0. The first starts at the experiment's own values. */
    SearchEnd search(int number, Progress progress);

    /** Takes the best search, and works out how well it fits and how certain it is. */
    FitResult finish(List<SearchEnd> ends, Workers workers);
}
