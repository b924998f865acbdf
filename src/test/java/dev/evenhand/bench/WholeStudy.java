package dev.evenhand.bench;

import java.io.IOException;

/** Times a study of many small instances as a whole process, on all cores. */
final class WholeStudy {
    private WholeStudy() {}

    static void run(Trial trial) throws IOException, InterruptedException {
        Table.begin("A study", "instances", "rules, fully certified", "time");
        int count = trial.quick() ? 100 : 10_000;
        String rules = "ef1,mms-third,mms-half";
        String folder = "target/study-" + System.nanoTime();
        Startup.time("bin/evenhand generate --agents 4 --goods 12 --categories 3 --seed 1 --count " + count
                + " --output " + folder + ".jsonl");
        Table.row(
                count + " uniform 4 × 12, 3 categories",
                "`" + rules + "`",
                Table.time(Startup.time(
                        "bin/evenhand study " + folder + ".jsonl --rules " + rules + " --output " + folder)));
    }
}
