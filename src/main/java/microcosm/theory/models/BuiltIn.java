package microcosm.theory.models;

import java.util.List;
import microcosm.theory.dynamics.Model;

/** The models that can be named on the command line. */
public final class BuiltIn {
    /** Every built-in model. */
    public static final List<Model> MODELS =
            List.of(FoodChain.MODEL, Npz.MODEL, ForcedPredatorPrey.MODEL, Rossler.MODEL);

    private BuiltIn() {}
}
