package microcosm.io.settings;

import microcosm.design.TwoPatchModel;

/** Reads an experiment's {@code [theory]}. Keys left out take the paper's values. */
final class TheoryReader {
    private TheoryReader() {}

    static TwoPatchModel read(Section table) {
        table.allow(
                "dispersal",
                "prey_disperses",
                "predator_disperses",
                "environment_correlation",
                "predator",
                "attack",
                "efficiency",
                "half_saturation",
                "prey_mortality",
                "predator_mortality",
                "environment_sd",
                "process_sd",
                "species_correlation",
                "steps",
                "kept_steps");
        TwoPatchModel paper = TwoPatchModel.PAPER;
        int steps = table.integer("steps", paper.steps());
        return table.build(() -> new TwoPatchModel(
                table.number("dispersal", paper.dispersal()),
                table.flag("prey_disperses", paper.preyDisperses()),
                table.flag("predator_disperses", paper.predatorDisperses()),
                table.number("environment_correlation", paper.environmentCorrelation()),
                table.flag("predator", paper.predator()),
                table.number("attack", paper.attack()),
                table.number("efficiency", paper.efficiency()),
                table.number("half_saturation", paper.halfSaturation()),
                table.number("prey_mortality", paper.preyMortality()),
                table.number("predator_mortality", paper.predatorMortality()),
                table.number("environment_sd", paper.environmentSd()),
                table.number("process_sd", paper.processSd()),
                table.number("species_correlation", paper.speciesCorrelation()),
                steps,
                table.find("kept_steps").map(Value::integer).orElse(Math.max(4, steps / 2))));
    }
}
