package microcosm.report.sections;

import microcosm.report.page.Page;

/** A part of a report. One that has nothing to say adds nothing. */
@FunctionalInterface
public interface Section {
    void addTo(Page page);
}
