package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** A file of results that only grows, in order. Opening it cuts off whatever follows the last whole instance. */
final class Journal implements Closeable {
    /** The instances that are whole, and the bytes that they take. */
    record Extent(long instances, long bytes) {}

    private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

    final long done;

    private final FileChannel channel;
    private long synced = System.nanoTime();

    Journal(Path file, Shard shard, List<String> labels) throws IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (!lock()) {
            channel.close();
            throw new InvalidInputException(
                    "Another run is writing " + Words.printable(file.toString()) + ". Wait for it, or stop it.");
        }
        Extent whole = scan(Channels.newInputStream(channel), shard, labels);
        channel.truncate(whole.bytes).position(whole.bytes);
        done = whole.instances;
    }

    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some clusters' file systems have no locks.
            return true;
        }
    }

    static boolean isWhole(Path file, Shard shard, List<String> labels, long instances) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return scan(in, shard, labels).instances == shard.size(instances);
        }
    }

    private static Extent scan(InputStream file, Shard shard, List<String> labels) throws IOException {
        InputStream in = new BufferedInputStream(file, 1 << 16);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        Extent whole = new Extent(0, 0);
        long bytes = 0;
        int position = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            bytes++;
            if (next != '\n') {
                line.write(next);
                continue;
            }
            if (!isResult(line.toString(UTF_8), shard.after(whole.instances), labels.get(position))) {
                break;
            }
            line.reset();
            position = (position + 1) % labels.size();
            whole = position == 0 ? new Extent(whole.instances + 1, bytes) : whole;
        }
        return whole;
    }

    private static boolean isResult(String line, long instance, String label) {
        return parsed(line)
                .filter(result -> result.get("index").whole().longValue() == instance
                        && result.get("label").text().equals(label))
                .isPresent();
    }

    /** Empty for a line that was cut short, or is no result of a study. */
    static Optional<Json> parsed(String line) {
        try {
            return Optional.of(Json.parse(line))
                    .filter(result -> result.get("index").whole().signum() > 0
                            && !result.get("label").text().isEmpty());
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    void append(String lines) throws IOException {
        for (ByteBuffer bytes = ByteBuffer.wrap(lines.getBytes(UTF_8)); bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
        if (System.nanoTime() - synced > NANOS_BETWEEN_SYNCS) {
            channel.force(false);
            synced = System.nanoTime();
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            channel.force(false);
        }
    }
}
