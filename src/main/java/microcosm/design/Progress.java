package microcosm.design;

/** Hears how far a long job has come. Called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Ignores what it hears. */
    Progress NONE = share -> {};

    /** Reports that a further share of the job is done; the shares of a job add up to 1. */
    void advance(double share);

    /** Returns the progress of a part that makes up {@code weight} of this job. */
    default Progress part(double weight) {
        return share -> advance(share * weight);
    }
}
