package microcosm.study.job;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import microcosm.design.InputException;

/**
 * Every {@code count}-th task of a job, which gives each shard a like mix of slow and fast ones.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
    /** The most shards; also the largest job array of a Slurm with default settings. */
    public static final int MOST = 1000;

    /** All the tasks. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw new InputException(
                    "--shard is " + index + "/" + count + ", but in I/N, I must be from 1 to N, and N at most " + MOST);
        }
    }

    /** Parses {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("--shard is " + text + ", but must be I/N, as in 2/8 for the second of eight");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Returns its tasks that are not done, in order. */
    public IntStream missing(int tasks, BitSet done) {
        return IntStream.iterate(index - 1, task -> task < tasks, task -> task + count)
                .filter(task -> !done.get(task));
    }

    /** Returns the indices of the shards, out of {@code count}, that have tasks left. */
    public static List<Integer> unfinished(int count, int tasks, BitSet done) {
        return IntStream.rangeClosed(1, count)
                .filter(index ->
                        new Shard(index, count).missing(tasks, done).findAny().isPresent())
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
