package microcosm.report.planning;

import java.util.List;

/** The few tables and sentences of a report that are worth printing. */
public record Digest(List<Summary> tables, List<String> sentences) {}
