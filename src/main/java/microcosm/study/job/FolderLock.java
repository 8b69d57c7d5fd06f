package microcosm.study.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The right to write part of a job folder. It is the operating system's lock on a range of one empty file, so it ends
 * with its process, however that ends. A shard locks one byte, and a whole job the bytes of all shards.
 */
final class FolderLock implements Closeable {
    /** Closing any channel to a file drops all the process's locks on it, so each file is opened only once. */
    private static final Set<Path> OPEN = new HashSet<>();

    private static final long SET_UP = 0;

    private final Path file;
    private final FileChannel channel;

    /** Work that one process at a time may do. */
    interface Step {
        void run() throws IOException;
    }

    private FolderLock(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Returns nothing if another job holds the lock of this shard. */
    static Optional<FolderLock> take(Path state, Shard shard) throws IOException {
        Path file = state.toRealPath().resolve("lock");
        FolderLock lock;
        synchronized (OPEN) {
            if (OPEN.contains(file)) {
                return Optional.empty();
            }
            lock = new FolderLock(file);
            OPEN.add(file);
        }
        boolean whole = shard.equals(Shard.WHOLE);
        long start = whole ? 1 : (long) shard.count() * Shard.MOST + shard.index();
        try {
            if (lock.channel.tryLock(start, whole ? Integer.MAX_VALUE - 1 : 1, false) != null) {
                return Optional.of(lock);
            }
        } catch (IOException e) {
            lock.close();
            throw new IOException(
                    "cannot lock " + file + " (" + e.getMessage()
                            + "). Give --out a folder on a file system with locks",
                    e);
        }
        lock.close();
        return Optional.empty();
    }

    /** Does a short step while the other shards wait. */
    void inTurn(Step step) throws IOException {
        FileLock turn = channel.lock(SET_UP, 1, false);
        try {
            step.run();
        } finally {
            turn.release();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(file);
            channel.close();
        }
    }
}
