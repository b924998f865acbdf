package dev.evenhand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Envy;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Matroid;
import dev.evenhand.model.NashWelfare;
import dev.evenhand.model.Obstacle;
import dev.evenhand.model.Options;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Setting;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The public API as a Java program uses it. */
class LibraryTest {
    private static final Options OPTIONS = Options.defaults();
    private static final Instance GIFT = Evenhand.builder()
            .goods(List.of("vase", "lamp", "rug"))
            .agent("Ann", List.of(6, 1, 2))
            .agent("Bo", List.of(1, 5, 3))
            .category("breakable", List.of("vase", "lamp"), 1)
            .build();

    @Test
    void evidenceComesTyped() {
        Certificate poor = Evenhand.certify(GIFT, Map.of("Ann", List.of("lamp"), "Bo", List.of("vase", "rug")), OPTIONS)
                .certificate()
                .orElseThrow();
        Envy envy = new Envy("Ann", "Bo", exactly(8), Optional.of("vase"), exactly(2));
        assertThat(poor.envies()).contains(envy);
        assertThat(poor.counterexample(Requirement.EF1)).hasValue(envy);
        assertThat(poor.paretoImprovement()).isPresent();
        assertThat(poor.nashOptimum().orElseThrow().upper()).isEqualTo(new NashWelfare(2, BigDecimal.valueOf(48)));

        assertThat(Evenhand.certify(GIFT, Map.of("Ann", GIFT.goods()), OPTIONS)
                        .certificate()
                        .orElseThrow()
                        .brokenLimits())
                .singleElement()
                .matches(broken ->
                        broken.subject().equals("breakable") && broken.found().intValue() == 2);
        assertThat(Evenhand.solve(
                                GIFT.toBuilder()
                                        .category("all", GIFT.goods(), 1)
                                        .build(),
                                OPTIONS)
                        .obstacle())
                .hasValue(new Obstacle("crowding", GIFT.goods(), List.of(), Optional.empty(), 3, 2));
    }

    private static Interval exactly(int value) {
        return new Interval(BigDecimal.valueOf(value), BigDecimal.valueOf(value));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aBuilderFromAnInstanceBuildsAnEqualOne(Shape shape) {
        Samples.seeds(5).mapToObj(seed -> Samples.small(shape, seed).instance()).forEach(instance -> {
            assertThat(instance.toBuilder().build()).isEqualTo(instance).hasSameHashCodeAs(instance);
            assertThat(instance.toBuilder()
                            .values("a1", Collections.nCopies(instance.goods().size(), 777))
                            .build())
                    .isNotEqualTo(instance);
        });
    }

    @Test
    void theBuilderMakesEachKindOfMatroid() {
        Map<String, List<Integer>> vectors = Map.of("vase", List.of(1, 0), "rug", List.of(3, 0));
        for (InstanceBuilder builder : List.of(
                GIFT.toBuilder().graphicMatroid(Map.of("vase", List.of("u", "v"), "rug", List.of("v", "u"))),
                GIFT.toBuilder().transversalMatroid(Map.of("vase", List.of("hall"), "rug", List.of("hall"))),
                GIFT.toBuilder().linearMatroid(vectors),
                GIFT.toBuilder().linearMatroid(vectors, 2),
                GIFT.toBuilder().circuitsMatroid(List.of(List.of("vase", "rug"))))) {
            Matroid matroid = builder.build().matroid().orElseThrow();
            assertThat(matroid.isIndependent(Set.of("lamp", "rug"))).isTrue();
            assertThat(matroid.isIndependent(Set.of("vase", "rug"))).isFalse();
        }
    }

    @Test
    void valuesAreEqualByWhatTheyHold() {
        assertThat(Evenhand.solve(GIFT, OPTIONS))
                .isEqualTo(Evenhand.solve(GIFT, OPTIONS))
                .isNotEqualTo(Evenhand.shares(GIFT, OPTIONS));
        assertThat(OPTIONS.withSeed(3))
                .isEqualTo(Options.defaults().withSeed(3))
                .isNotEqualTo(OPTIONS);
        assertThat(OPTIONS.withRule(Rule.NASH).toString()).contains("rule=nash");
        assertThat(GIFT).hasToString("2 agents, 3 goods, 1 category");
    }

    @Test
    void aTableIsReadAndItsErrorsSpeakOfNoFlag(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("values.csv"), "good,Ann,Bo\nvase,6,-1\n");
        assertThatThrownBy(() -> Evenhand.read(table))
                .hasMessageContaining("Setting.NEGATIVE_AS_ZERO")
                .hasMessageNotContaining("--");
        Instance read = Evenhand.read(
                table, ReadOptions.defaults().with(Setting.NEGATIVE_AS_ZERO).with(Setting.COPIES, "2"));
        assertThat(read.value("Bo", "vase")).isZero();
        assertThat(read.copies("vase")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"commons-csv, org.apache.commons:commons-csv", "commons-compress, org.apache.commons:commons-compress"})
    void aMissingSpreadsheetLibraryIsNamed(String jar, String artifact, @TempDir Path folder) throws Exception {
        Path table = folder.resolve(jar.equals("commons-csv") ? "values.csv" : "values.xlsx");
        try (OutputStream out = Files.newOutputStream(table)) {
            Evenhand.solve(GIFT, OPTIONS).write(jar.equals("commons-csv") ? OutputFormat.CSV : OutputFormat.XLSX, out);
        }
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains(jar) && !(jar.equals("commons-csv") && entry.contains("fastexcel"))) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader without =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> without.loadClass(Evenhand.class.getName())
                            .getMethod("read", Path.class)
                            .invoke(null, table))
                    .cause()
                    .hasMessageContaining(artifact);
        }
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void everyRuleIsInTheHelpAndKeepsWhatItsClassPromises(Rule rule) {
        assertThat(Invocation.of("", "solve", "--help").out())
                .containsPattern("\\n  " + rule + " +"
                        + Pattern.quote(Evenhand.describe(rule).description().substring(0, 20)));
        List<Instance> suited = Stream.of(Shape.values())
                .flatMap(shape -> Samples.seeds(8)
                        .mapToObj(seed -> Samples.small(shape, seed).instance()))
                .filter(instance -> Evenhand.describe(rule).refusal(instance).isEmpty())
                .toList();
        assertThat(suited)
                .isNotEmpty()
                .allSatisfy(instance -> assertThat(Evenhand.verify(
                                        instance,
                                        Evenhand.solve(
                                                        instance,
                                                        OPTIONS.withRule(rule).withCertify(true))
                                                .toJson())
                                .refuted())
                        .isEmpty());
    }

    @Test
    void sharedLimitsHoldForAnAgentAndAGoodThatAreAddedLater() {
        Instance before =
                Evenhand.parse("{\"values\": [[1, 2], [2, 1]], \"categories\": [{\"name\": \"all\", \"max\": 1}]}");
        Instance after = before.toBuilder()
                .goods(List.of("g1", "g2", "g3"))
                .values("a1", List.of(1, 2, 3))
                .values("a2", List.of(2, 1, 3))
                .agent("a3", List.of(9, 9, 9))
                .build();
        assertThat(Evenhand.solve(after, Options.defaults().withRule(Rule.UTILITARIAN))
                        .allocation()
                        .values())
                .allMatch(bundle -> bundle.size() == 1);
        assertThat(before.toBuilder().withoutCategory("all").build().categories())
                .isEmpty();
        assertThat(before.toBuilder().forbid("a1", "g1").free("a1", "g1").build())
                .isEqualTo(before);
        assertThatThrownBy(() -> before.toBuilder().goods(List.of("g2", "g1"))).hasMessageContaining("Keep the order");
    }

    @Test
    void readingLeavesTheStreamOpen() {
        AtomicBoolean closed = new AtomicBoolean();
        Evenhand.read(
                new ByteArrayInputStream("{\"values\": [[1]]}".getBytes(UTF_8)) {
                    @Override
                    public void close() {
                        closed.set(true);
                    }
                },
                "one.json",
                ReadOptions.defaults());
        assertThat(closed).isFalse();
    }

    @Test
    void aRepeatedSettingKeepsAllItsTexts() {
        assertThat(ReadOptions.defaults()
                        .with(Setting.MAX, "a=1")
                        .with(Setting.MAX, "b=2")
                        .texts(Setting.MAX))
                .containsExactly("a=1", "b=2");
    }
}
