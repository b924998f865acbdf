package dev.evenhand.internal.check.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.format.json.ProofReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole proofs, true and false, about four goods that two agents value alike. */
class KernelStepsTest {
    private static final Problem PROBLEM =
            Inside.problem(Evenhand.parse("{\"agents\":2,\"goods\":[\"A\",\"B\",\"C\",\"D\"],\"values\":[7,5,4,4]}"));
    private static final Map<String, String> STEPS = Map.of(
            "A", "{'step':'holds','agents':['a1'],'goods':['A']}",
            "eitherA", "{'step':'holds','agents':['a1','a2'],'goods':['A']}",
            "twoA", "{'step':'holds','agents':['a1'],'goods':['A'],'copies':2}",
            "CorD", "{'step':'holds','agents':['a1'],'goods':['C','D']}",
            "BorC", "{'step':'holds','agents':['a1'],'goods':['B','C']}",
            "rich", "{'step':'reaches','agent':'a1','value':12}",
            "values", "{'step':'prices','prices':[7,5,4,4]}",
            "reward", "{'step':'prices','fines':[-1]}",
            "all", "{'step':'exhaust'}");

    private static Ruling check(String proof, Clock clock) {
        return Kernel.check(
                PROBLEM, new ProofReader(PROBLEM, Clock.unlimited()).read(Json.parse(proof.replace('\'', '"'))), clock);
    }

    private static String proof(String goal, String steps) {
        return "{'goal':" + goal + ",'steps':["
                + Stream.of(steps.split(" ", -1))
                        .filter(STEPS::containsKey)
                        .map(STEPS::get)
                        .collect(joining(",")) + "]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'floors':10}     | all                      | YES | 0
        {'floors':10}     | A all all                | YES | 0
        {'floors':10}     | A rich values all CorD all all | YES | 0
        {'floors':10}     | eitherA all all          | YES | 0
        {'floors':10}     | nothing                  | NO  | 0
        {'floors':10}     | A all                    | NO  | 2
        {'floors':10}     | A rich all all           | NO  | 4
        {'floors':10}     | all all                  | NO  | 1
        {'floors':9}      | values                    | NO  | 0
        {'floors':10}     | twoA all all             | NO  | 0
        {'floors':10}     | BorC all all             | NO  | 0
        {'floors':10}     | rich eitherA all all all | NO  | 1
        {'floors':9}      | all                      | NO  | 0
        {'floors':9}      | rich values all          | NO  | 2
        {'floors':[13,7]} | A all all                | NO  | 2
        {'floors':[13,7]} | eitherA all all          | NO  | 0
        {'levels':[{'thresholds':0,'most':1}]} | reward | NO | 0
        """)
    void theRulingNamesTheFirstFault(String goal, String steps, Verdict verdict, int place) {
        Ruling ruling = check(proof(goal, steps), Clock.unlimited());
        assertThat(ruling.verdict()).isEqualTo(verdict);
        assertThat(ruling.step()).isEqualTo(place);
    }

    @Test
    void whatCannotBeCheckedInTimeIsNeitherPassedNorRefuted() {
        for (int steps = 0; steps < 400; steps++) {
            assertThat(check(
                                    proof("{'floors':9}", "rich values all"),
                                    Clock.unlimited().limit(steps))
                            .verdict())
                    .isNotEqualTo(Verdict.YES);
        }
        assertThat(check(proof("{'floors':10}", "all"), Clock.unlimited().limit(0))
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void aDeepProofNeedsNoStack() {
        assertThat(check(proof("{'floors':10}", "A ".repeat(300_000) + "all"), Clock.unlimited())
                        .reason())
                .contains("still open");
    }

    @Test
    void theProofInTheManualHolds() throws IOException {
        Matcher block = Pattern.compile("```json\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/proofs.md")));
        assertThat(block.find()).isTrue();
        assertThat(check(block.group(1), Clock.unlimited()).verdict()).isEqualTo(Verdict.YES);
    }
}
