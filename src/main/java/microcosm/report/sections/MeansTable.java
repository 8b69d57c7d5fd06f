package microcosm.report.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import microcosm.analysis.TreatmentMean;
import microcosm.report.page.Table;

/** A row for each treatment, and a column of means for each source. */
final class MeansTable {
    private MeansTable() {}

    static Table of(String caption, List<Source> sources, String species) {
        List<String> header = new ArrayList<>(Source.factors(sources));
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        for (int column = 0; column < sources.size(); column++) {
            header.add(sources.get(column).name());
            for (TreatmentMean mean : sources.get(column).findings().means(species)) {
                rows.computeIfAbsent(mean.levels(), unused -> new ArrayList<>(Collections.nCopies(sources.size(), "–")))
                        .set(column, cell(mean));
            }
        }
        Table table = new Table(caption, header);
        rows.forEach((levels, cells) -> table.row(Words.join(levels, cells)));
        return table;
    }

    private static String cell(TreatmentMean mean) {
        String spread = mean.n() > 1 ? " ± " + Words.number(mean.seZ(), 3) : "";
        return Words.number(mean.meanZ(), 3) + spread + " (" + mean.n() + ")";
    }
}
