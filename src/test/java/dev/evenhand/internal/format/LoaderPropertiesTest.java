package dev.evenhand.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Inside;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every file. */
class LoaderPropertiesTest {
    private static final List<String> SPLINTERS = List.of(
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "#",
            "\n",
            "\"",
            "-",
            "0",
            "7",
            "",
            "{}",
            "null",
            "99999999999",
            "e999999999",
            "é",
            "\0");

    @ParameterizedTest
    @ValueSource(strings = {"", "a.json", "a.cat", "a.csv"})
    void anyBytesGiveAnInstanceOrAnInputError(String name) {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            byte[] bytes = new byte[random.nextInt(40)];
            random.nextBytes(bytes);
            readsBackOrIsRefused(name, bytes);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PrefLibTest.BIDS,
                "1: 4,{1,2},3\n2: 2,1\n",
                FairpyxTest.COURSES,
                "{'valuations':[[1,2],[3,4]],'item_capacities':[1,2],'item_conflicts':[[1],[]],'item_weights':1}"
            })
    void aDamagedFileGivesAnInstanceOrAnInputError(String file) {
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder(file.replace('\'', '"'));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
            read += readsBackOrIsRefused("", text.toString().getBytes(UTF_8)) ? 1 : 0;
        }
        assertThat(read).isBetween(1, 1999);
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void writingAndReadingChangesNothing(Shape shape) {
        Samples.seeds(20)
                .forEach(seed ->
                        readsBack(Inside.problem(Samples.small(shape, seed).instance())));
    }

    @Test
    void theEvenLimitIsTheLowestThatExhaustiveSearchFinds() {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            int agents = 2 + random.nextInt(3);
            int copies = 1 + random.nextInt(2);
            Map<String, List<String>> forbidden = new HashMap<>();
            Map<String, List<String>> required = new HashMap<>();
            for (String good : Names.numbered("good", 5)) {
                List<String> order = new ArrayList<>(Names.numbered("agent", agents));
                Collections.shuffle(order, random);
                order.subList(copies + random.nextInt(agents - copies + 1), agents)
                        .forEach(agent -> forbidden
                                .computeIfAbsent(agent, unused -> new ArrayList<>())
                                .add(good));
                if (random.nextInt(5) == 0) {
                    required.computeIfAbsent(order.get(0), unused -> new ArrayList<>())
                            .add(good);
                }
            }
            String file = JsonText.of(
                    JsonText.object(
                            "agents",
                            agents,
                            "values",
                            List.of(1, 2, 3, 4, 5),
                            "copies",
                            copies,
                            "forbidden",
                            forbidden,
                            "required",
                            required),
                    false);
            Problem problem = Loading.load(file, ReadOptions.defaults().with(Setting.MAX, "even"));
            assertThat(problem.categories().get(0).max())
                    .as(file)
                    .containsOnly(lowestLoad(problem, 0, new int[agents]));
        }
    }

    private static int lowestLoad(Problem problem, int good, int[] load) {
        if (good == problem.goodCount()) {
            return Arrays.stream(load).max().orElseThrow();
        }
        int lowest = Integer.MAX_VALUE;
        for (int holders = 0; holders < 1 << load.length; holders++) {
            boolean allowed = Integer.bitCount(holders) == problem.copies(good);
            int[] next = load.clone();
            for (int agent = 0; agent < load.length; agent++) {
                int held = (holders >> agent) & 1;
                allowed &= held == 1 ? !problem.isForbidden(agent, good) : !problem.isRequired(agent, good);
                next[agent] += held;
            }
            lowest = allowed ? Math.min(lowest, lowestLoad(problem, good + 1, next)) : lowest;
        }
        return lowest;
    }

    private static boolean readsBackOrIsRefused(String name, byte[] bytes) {
        Problem problem;
        try {
            problem = Loader.load(name, new ByteArrayInputStream(bytes), ReadOptions.defaults());
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
            return false;
        }
        readsBack(problem);
        return true;
    }

    private static void readsBack(Problem problem) {
        String written = JsonText.of(InstanceWriter.document(problem), true);
        Problem again = Loader.load("", new ByteArrayInputStream(written.getBytes(UTF_8)), ReadOptions.defaults());
        assertThat(InstanceWriter.fingerprint(again)).as(written).isEqualTo(InstanceWriter.fingerprint(problem));
    }
}
