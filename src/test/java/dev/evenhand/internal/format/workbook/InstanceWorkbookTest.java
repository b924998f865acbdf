package dev.evenhand.internal.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Instance;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstanceWorkbookTest {
    private static final List<String> NAMES = List.of(
            "Total",
            "copies",
            "Max",
            "max",
            "Average",
            "=1+1",
            "12",
            "Note: old",
            "(all)",
            "good",
            "agent",
            "value",
            "1st choice",
            "COI",
            "-",
            "a, b",
            "Ann",
            "Email",
            "category",
            "Price",
            "x [y]",
            "row 2",
            "goods",
            "Zoë");

    private final Random random = new Random(16);

    @Test
    void everyModelWithoutAMatroidReadsBackWithoutADoubt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("models"))) {
            List<Instance> models = files.filter(file -> file.toString().matches("models.[a-z]+\\.json"))
                    .map(Evenhand::read)
                    .toList();
            assertThat(models).hasSizeGreaterThan(5);
            for (Instance model : models) {
                if (model.matroid().isPresent()) {
                    assertThatThrownBy(() -> readBack(model, new ArrayList<>())).hasMessageContaining("matroid");
                } else {
                    List<String> warnings = new ArrayList<>();
                    assertThat(readBack(model, warnings)).isEqualTo(model);
                    assertThat(warnings).as(model.name()).isEmpty();
                }
            }
        }
    }

    @Test
    void awkwardNamesAndAllLimitsReadBack() {
        for (int round = 0; round < 120; round++) {
            List<String> agents = some(NAMES, 1 + random.nextInt(3));
            List<String> goods = some(NAMES, 2 + random.nextInt(3));
            boolean chores = random.nextBoolean();
            String json = JsonText.of(
                    JsonText.object(
                            "agents",
                            agents,
                            "goods",
                            goods,
                            "values",
                            agents.stream()
                                    .map(agent -> random.ints(goods.size(), 0, 400)
                                            .mapToObj(cents -> BigDecimal.valueOf(cents, 2))
                                            .toList())
                                    .toList(),
                            "categories",
                            List.of(
                                    JsonText.object(
                                            "name",
                                            "few",
                                            "goods",
                                            some(goods, random.nextInt(3)),
                                            "max",
                                            Map.of(agents.get(0), 1)),
                                    JsonText.object(
                                            "name",
                                            random.nextBoolean() ? "load" : "Total",
                                            "min",
                                            random.nextInt(2),
                                            "max",
                                            4),
                                    JsonText.object(
                                            "name",
                                            "hours",
                                            "sizes",
                                            Map.of(goods.get(0), BigDecimal.valueOf(random.nextInt(30), 1)),
                                            "max",
                                            new BigDecimal("7.5"))),
                            "quotas",
                            List.of(JsonText.object(
                                    "name",
                                    "q",
                                    "agents",
                                    some(agents, 1),
                                    "goods",
                                    some(goods, 2),
                                    "min",
                                    1,
                                    "orNone",
                                    random.nextBoolean())),
                            "copies",
                            Map.of(goods.get(0), random.nextInt(3)),
                            "copiesPerAgent",
                            2,
                            "forbidden",
                            Map.of(agents.get(0), goods.subList(0, 1)),
                            "required",
                            Map.of(agents.get(0), goods.subList(1, 2)),
                            "entitlements",
                            Map.of(agents.get(0), "2/3"),
                            "chores",
                            chores,
                            "leftovers",
                            !chores),
                    false);
            Instance instance = Evenhand.parse(json);
            assertThatCode(() ->
                            assertThat(readBack(instance, new ArrayList<>())).isEqualTo(instance))
                    .as(json)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void refusesWhatWouldReadBackOtherwise() {
        assertThatThrownBy(() ->
                        readBack(Evenhand.parse("{\"agents\": [\" Ann\"], \"values\": [[1]]}"), new ArrayList<>()))
                .hasMessageContaining("write it as JSON");
    }

    private List<String> some(List<String> names, int count) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private static Instance readBack(Instance instance, List<String> warnings) {
        byte[] file = Documents.bytes(out -> Evenhand.write(instance, OutputFormat.XLSX, out));
        return Evenhand.read(
                new ByteArrayInputStream(file), "x.xlsx", ReadOptions.defaults().withWarnings(warnings::add));
    }
}
