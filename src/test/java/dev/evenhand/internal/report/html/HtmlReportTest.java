package dev.evenhand.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Options;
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
        assertThat(HtmlReport.page(lopsided).toString()).contains("<h1>This division breaks the limits</h1>", "broken");
    }

    @Test
    void drawsAnUnsettledShareAsAnInterval() {
        Outcome hurried = Engine.shares(problem(14), Options.defaults().withTimeLimit(Duration.ZERO));
        assertThat(HtmlReport.page(hurried).toString()).contains("<rect class=\"open\"", "A dashed box");
    }
}
