package microcosm.study.job;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;

/**
 * Writes a new log of finished tasks, in rising order. No log is ever reopened for writing, so whatever stops the
 * program can spoil only the last line of one.
 */
final class LogWriter implements Closeable {
    static final String HEADER = "microcosm tasks 1 ";

    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final FileChannel channel;
    private final OutputStream out;
    private long synced = System.nanoTime();

    LogWriter(Path file, String fingerprint) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        line(HEADER + fingerprint);
    }

    void write(Entry entry) throws IOException {
        line(entry.line());
    }

    private void line(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }

    /** Makes what was written safe from a kill at once, and from a power cut every few seconds. */
    void flush() throws IOException {
        out.flush();
        if (System.nanoTime() - synced > SYNC_NANOS) {
            channel.force(false);
            synced = System.nanoTime();
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            out.flush();
            channel.force(false);
        }
    }
}
