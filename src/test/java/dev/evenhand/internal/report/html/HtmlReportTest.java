package dev.evenhand.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
    private static Problem problem(int agents) {
        Random random = new Random(agents);
        List<String> goods = IntStream.range(0, agents + 2)
                .mapToObj(good -> "\"><img src=x>" + good)
                .toList();
        InstanceBuilder builder =
                Evenhand.builder().name("</title><script>").goods(goods).category("<b>", goods, 2);
        IntStream.range(0, agents)
                .forEach(agent -> builder.agent(
                        "<script>" + agent,
                        random.ints(goods.size(), 0, 50).boxed().toList()));
        return Inside.problem(builder.build());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14})
    void usersTextStaysTextInEveryReport(int agents) {
        Problem problem = problem(agents);
        Options options = Options.defaults().withCertify(true).withTimeLimit(Duration.ofSeconds(1));
        Outcome lopsided = Engine.certify(
                problem,
                Allocation.named(
                        problem, Map.of("<script>0", problem.goodNames().list()), "allocation"),
                options);
        for (Outcome outcome : List.of(
                Engine.solve(problem, options),
                Engine.shares(problem, options),
                Engine.compare(problem, options),
                lopsided)) {
            assertThat(HtmlReport.page(outcome).toString())
                    .contains("&lt;script&gt;")
                    .doesNotContain("<script", "<img", "<b>", "NaN", "http:", "https:");
        }
        assertThat(HtmlReport.page(lopsided).toString()).contains("<h2>This division breaks the limits</h2>", "broken");
    }

    @Test
    void drawsAnUnsettledShareAsAnInterval() {
        Outcome hurried = Engine.shares(problem(14), Options.defaults().withTimeLimit(Duration.ZERO));
        assertThat(HtmlReport.page(hurried).toString()).contains("<rect class=\"open\"", "A dashed box");
    }

    private static String words(Result result) {
        return result.toHtml()
                .replaceAll("<[^>]*>", " ")
                .replace("&#39;", "'")
                .replace("&quot;", "\"")
                .replaceAll("\\s+", " ");
    }

    @Test
    void flagsAShortfallAndOffersTheDivisionThatMendsIt() {
        Instance estate =
                Evenhand.parse("{\"agents\": [\"Ann\", \"Bob\"], \"values\": [[3, 3, 2, 2, 2], [3, 3, 2, 2, 2]]}");
        Result lopsided = Evenhand.certify(
                estate, Map.of("Ann", List.of("g1", "g3"), "Bob", List.of("g2", "g4", "g5")), Options.defaults());
        assertThat(words(lopsided))
                .containsSubsequence(
                        "Who gets what",
                        "Ann gets less than their share",
                        "Ann gets 5, against a share of 6",
                        "This division keeps to everyone's share",
                        "g1, g2 6",
                        "The theory")
                .doesNotContain("Why this is fair");
        assertThat(lopsided.toText()).contains("Ann gets less than their share.", "requiring");
    }

    @Test
    void saysWhenOneItemOutweighsTheRest() {
        Instance estate = Evenhand.parse(
                "{\"goods\": [\"House\", \"Car\", \"A good rug\"], \"values\": [[250000, 11000, 6000], [240000, 12000, 5000], [230000, 9000, 6500]]}");
        assertThat(words(Evenhand.solve(estate, Options.defaults().withCertify(true))))
                .contains("House outweighs all the other items", "250,000", "A good rug");
    }

    @Test
    void offersADivisionThatIsBetterForAll() {
        Instance instance = Evenhand.parse("{\"values\": [[45, 55], [55, 45]]}");
        assertThat(words(Evenhand.certify(
                        instance, Map.of("a1", List.of("g1"), "a2", List.of("g2")), Options.defaults())))
                .contains("This division is better for some", "a1 g2 55")
                .doesNotContain("outweighs");
    }

    @Test
    void aComparisonLeadsWithTheSharesAndUsesNoCodeNames() {
        Result compared = Evenhand.comparison(Evenhand.read(Path.of("models/estate.json")), Options.defaults());
        assertThat(words(compared))
                .containsSubsequence("everyone their share", "Everyone gets their share", "Best total")
                .doesNotContainPattern("\\b(auto|ef1|mms|nash|leximin|utilitarian|agents?|goods?)\\b|--");
        assertThat(compared.toText())
                .containsSubsequence("everyone their share", "\nmms ", "\nutilitarian ", "utilitarian:\n  Eldest");
    }

    @Test
    void sumsUpALargeDivision() {
        InstanceBuilder builder = Evenhand.builder()
                .goods(IntStream.range(0, 20).mapToObj(good -> "p" + good).toList());
        IntStream.range(0, 20)
                .forEach(agent -> builder.agent(
                        "s" + agent,
                        IntStream.range(0, 20)
                                .mapToObj(good -> good == agent ? 1.23456789012 : good == 0 && agent > 15 ? 2 : 0)
                                .toList()));
        Result result = Evenhand.solve(builder.build(), Options.defaults());
        assertThat(result.toText())
                .containsSubsequence(
                        "80% got their first choice and 20% got their second choice.",
                        "Everyone has 1 item.", "\nAgent ");
        assertThat(words(result)).contains("1.235", "Their first choice 80% (16)");
    }
}
