package dev.evenhand.internal.cli;

import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.problem.Problem;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that say how an instance is read. */
final class ReadingFlags {
    @Option(names = "--negative-as-zero", description = "Read negative values as 0.")
    boolean negativeAsZero;

    List<String> files() {
        return List.of();
    }

    Problem read(Input input, Input.Item item) {
        return InstanceReader.draft(InstanceReader.document(item.text().get(), negativeAsZero), negativeAsZero)
                .build();
    }
}
