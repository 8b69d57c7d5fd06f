package microcosm.theory.models;

import java.util.Map;
import microcosm.theory.dynamics.Flow;

/** A response whose first species is drawn, at rate theta, towards the first variable of an independent drive. */
final class DrivenFlow implements Flow {
    private final Flow response;
    private final Flow drive;
    private final Map<String, Double> start;
    private final double theta;
    private final double low;
    private final double scale;
    private final double[] driveState;
    private final double[] driveRates;

    /** The drive's variable is rescaled so that {@code low} becomes 0 and {@code high} becomes 1. */
    DrivenFlow(Flow response, Flow drive, Map<String, Double> start, double theta, double low, double high) {
        this.response = response;
        this.drive = drive;
        this.start = start;
        this.theta = theta;
        this.low = low;
        scale = 1 / (high - low);
        driveState = new double[start.size()];
        driveRates = new double[start.size()];
    }

    @Override
    public void rates(double[] state, double[] rates) {
        response.rates(state, rates);
        addDrive(state, rates);
    }

    @Override
    public void linearise(double[] state, double[] rates, double[] jacobian) {
        response.linearise(state, rates, jacobian);
        jacobian[0] -= theta;
        addDrive(state, rates);
    }

    private void addDrive(double[] state, double[] rates) {
        int first = state.length - driveState.length;
        for (int i = 0; i < driveState.length; i++) {
            driveState[i] = state[first + i];
        }
        drive.rates(driveState, driveRates);
        for (int i = 0; i < driveState.length; i++) {
            rates[first + i] = driveRates[i];
        }
        rates[0] += theta * ((driveState[0] - low) * scale - state[0]);
    }

    @Override
    public Map<String, Double> driver() {
        return start;
    }
}
