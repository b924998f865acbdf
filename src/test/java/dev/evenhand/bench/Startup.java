package dev.evenhand.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Times whole processes of the launcher, from the project's folder. */
final class Startup {
    private Startup() {}

    static void run(Trial trial) throws IOException, InterruptedException {
        Table.begin("Start-up", "command", "median time");
        for (String flags : List.of("--rule ef1", "--certify")) {
            String command = "bin/evenhand solve models/museum.json " + flags;
            // The first run may unpack OR-Tools, which happens once per user.
            time(command);
            Duration[] times = new Duration[trial.quick() ? 1 : 5];
            for (int run = 0; run < times.length; run++) {
                times[run] = time(command);
            }
            Arrays.sort(times);
            Table.row("`" + command + "`", Table.time(times[times.length / 2]));
        }
    }

    static Duration time(String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command.split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        if (exitCode != 0) {
            throw new IOException(command + " ended with exit code " + exitCode + ".");
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
