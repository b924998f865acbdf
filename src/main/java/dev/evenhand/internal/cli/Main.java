package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.model.Cancellation;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The program's entry. It alone touches the process: its streams, its signals and its exit code. */
public final class Main {
    private static final long SECONDS_TO_FINISH = 10;

    private Main() {}

    public static void main(String[] args) {
        Cancellation interrupt = new Cancellation();
        CountDownLatch never = new CountDownLatch(1);
        // On Ctrl-C the hook keeps the process alive while the best answer so far is written.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupt.cancel();
            try {
                never.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        PrintWriter errors =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        int code = Commands.run(new Terminal(System.in, new StandardOutput(), errors, isWatched(), interrupt), args);
        if (Boolean.getBoolean("evenhand.archiving")) {
            never.countDown();
            System.exit(code);
        }
        Runtime.getRuntime().halt(code);
    }

    /** The shell's launcher knows whether the errors go to a terminal. That of Windows cannot, and leaves it to Java. */
    @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console that is no terminal.
    private static boolean isWatched() {
        String told = System.getProperty("evenhand.terminal", "false");
        return told.equals("console") ? System.console() != null : Boolean.parseBoolean(told);
    }
}
