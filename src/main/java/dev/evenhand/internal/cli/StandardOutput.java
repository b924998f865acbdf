package dev.evenhand.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, which tells a reader that has gone away, as {@code head} does, from a disk that is full. */
final class StandardOutput extends OutputStream {
    /** Nobody reads what is written any more. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1;

        static boolean caused(Throwable failure) {
            return failure instanceof ClosedPipe || failure.getCause() instanceof ClosedPipe;
        }
    }

    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw isPipe() ? new ClosedPipe() : e;
        }
    }

    /** The system's message is in the user's language, but only a pipe or a socket has no position. */
    private boolean isPipe() {
        try {
            return out.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
