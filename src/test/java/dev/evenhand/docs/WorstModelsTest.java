package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each worst instance in models/ still gives the ratio that the manual prints for it. */
class WorstModelsTest {
    private static final Pattern ROW =
            Pattern.compile("\\| `([a-z1-]+)` \\|[^|]*\\| \\[([0-9.]+)\\]\\(\\.\\./(models/worst/[a-z1-]+\\.json)\\)");

    @Test
    void theManualsFiguresHold() throws IOException {
        List<MatchResult> rows = ROW.matcher(Files.readString(Path.of("docs/approximations.md")))
                .results()
                .toList();
        assertThat(rows).hasSameSizeAs(Rule.values()).allSatisfy(row -> {
            Result result = Evenhand.solve(
                    Evenhand.read(Path.of(row.group(3))),
                    Options.defaults()
                            .withRule(Choices.named(row.group(1), Rule.values(), "rule"))
                            .withCertify(true));
            assertThat(result.certificate()
                            .flatMap(Certificate::mmsRatio)
                            .orElseThrow()
                            .lower()
                            .setScale(3, RoundingMode.FLOOR))
                    .isEqualByComparingTo(row.group(2));
        });
    }
}
