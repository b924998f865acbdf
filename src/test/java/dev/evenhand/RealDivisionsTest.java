package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.QuotaLimit;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quotas, budgets, entitlements and chores, as users meet them. */
class RealDivisionsTest {
    private static final Options CERTIFIED = Options.defaults().withCertify(true);

    private static Instance parse(String json) {
        return Evenhand.parse(json.replace('\'', '"'));
    }

    private static String words(Result result) {
        return result.toText().replaceAll("\\s+", " ");
    }

    @Test
    void theBuilderSaysAllThatJsonDoes() {
        Instance built = Evenhand.builder()
                .goods(List.of("g1", "g2"))
                .agent("a1", List.of(1, 2))
                .agent("a2", List.of(2, 1))
                .budget("hours", Map.of("g1", 1.5), 0, 2)
                .quota(QuotaLimit.named("pair")
                        .among(List.of("a1"))
                        .atLeastOrNone(2)
                        .atMost(2))
                .entitlement("a1", 1, 3)
                .entitlement("a2", 0.5)
                .chores()
                .build();
        assertThat(built).isEqualTo(parse("""
            {'values': [[1, 2], [2, 1]], 'chores': true, 'entitlements': {'a1': '40%', 'a2': '3/5'},
             'categories': [{'name': 'hours', 'sizes': {'g1': 1.5}, 'max': 2}],
             'quotas': [{'name': 'pair', 'agents': ['a1'], 'min': 2, 'max': 2, 'orNone': true}]}"""));
        assertThat(built.entitlement("a2")).isEqualTo(3);
        assertThat(built.toBuilder()
                        .withoutQuota("pair")
                        .withoutCategory("hours")
                        .build())
                .matches(bare -> bare.quotas().isEmpty() && bare.budgets().isEmpty());
    }

    @Test
    void featuresThatSayNothingLeaveTheInstanceAsItIs() {
        assertThat(
                        parse(
                                "{'values': [[1], [2]], 'entitlements': {'a1': 2, 'a2': '4/2'}, 'quotas': [], 'chores': false}"))
                .isEqualTo(parse("{'values': [[1], [2]]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'entitlements': {'a1': 0}                                  | entitlements.a1: found "0"
        'entitlements': {'a1': '1/0'}                              | a fraction such as
        'entitlements': {'a1': 0.333333, 'a2': 0.666667}           | Write fractions
        'entitlements': {'a3': 1}                                  | no agent is named "a3"
        'chores': true, 'leftovers': true                          | Remove leftovers
        'quotas': [{'min': 2, 'max': 1}]                           | quotas[0]: in "quota 1", min 2 is above max 1
        'quotas': [{'good': ['g1']}]                               | Did you mean "goods"?
        'categories': [{'sizes': {'g1': -1}}]                      | categories[0].sizes.g1: -1 is negative
        'categories': [{'sizes': {'g1': 1}, 'goods': ['g1']}]      | both goods and sizes
        'categories': [{'sizes': {'g1': 1e-20, 'g2': 5}}]          | Round
        'categories': [{'sizes': {}, 'max': 1}, {'goods': ['g3']}] | categories[1].goods
        """)
    void badInputIsNamed(String fields, String message) {
        assertThatThrownBy(() -> parse("{'values': [[1, 2], [2, 1]], " + fields + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void percentagesWithTwoDecimalsWorkWithLargeValues() {
        Instance instance = parse(
                "{'values': [[9e15, 4e15, 7, 2e15], [5e15, 8e15, 6e15, 3], [1, 2e15, 3e15, 4e15]], 'entitlements': {'a1': 33.33, 'a2': 41.66, 'a3': 25.01}}");
        Result result = Evenhand.solve(instance, CERTIFIED.withProve(true));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Evenhand.verify(instance, result.toJson()))
                .matches(checked -> checked.holds() && checked.trusted().isEmpty());
    }

    @Test
    void aShareThatNoDecimalHoldsIsGivenAsAFraction() {
        Instance instance = parse("{'agents': 2, 'values': [1, 1], 'entitlements': {'a2': 3}}");
        Result result = Evenhand.shares(instance, Options.defaults());
        assertThat(result.exactShare("a1")).contains("1/3");
        assertThat(result.shares().get("a1").lower()).isEqualByComparingTo("0.333333333");
        assertThat(result.shares().get("a1").upper()).isEqualByComparingTo("0.333333334");
        assertThat(Evenhand.verify(instance, result.toJson().replace("1/3", "1/4"))
                        .holds())
                .isFalse();
    }

    @Test
    void aQuotaThatLeavesAgentsWithoutAGoodIsNamedAndCounted() {
        Instance projects = Evenhand.read(Path.of("models/projects.json"));
        InstanceBuilder keen = projects.toBuilder();
        projects.agents()
                .subList(0, 5)
                .forEach(agent -> projects.goods().subList(2, 5).forEach(good -> keen.forbid(agent, good)));
        Result result = Evenhand.solve(keen.build(), Options.defaults());
        assertThat(words(result))
                .contains(
                        "The quota \"Biology\" allows 3, which leaves 2 of Amara, Bruno, Chen, Dalia and Emeka without any");
        assertThat(Evenhand.verify(keen.build(), result.toJson()))
                .matches(checked -> checked.holds() && checked.trusted().isEmpty());
    }

    @Test
    void aRuleWhosePromiseDoesNotHoldIsRefused() {
        Instance rota = Evenhand.read(Path.of("models/rota.json"));
        assertThat(Evenhand.describe(Rule.NASH).refusal(rota).orElseThrow())
                .endsWith("auto, ef1, mms, leximin, utilitarian and mms-double.");
        assertThat(Stream.of(Rule.MMS_THIRD, Rule.MMS_HALF, Rule.MMS_DOUBLE))
                .allMatch(rule -> Evenhand.describe(rule)
                        .refusal(Evenhand.read(Path.of("models/inheritance.json")))
                        .isPresent());
    }

    @Test
    void choresAreToldAsCosts() {
        Instance instance = parse("{'values': [[5, 3, 1], [5, 3, 1]], 'chores': true}");
        Result result =
                Evenhand.certify(instance, Map.of("a1", List.of("g1", "g2"), "a2", List.of("g3")), Options.defaults());
        assertThat(words(result))
                .contains(
                        "a1 bears a cost of 8 and would bear 1 with the bundle of a2, and still bears 3 without g1.",
                        "Nobody bears more than 160% of their maximin share.");
        assertThat(result.toText() + result.toHtml().replaceAll("<[^>]*>", " "))
                .doesNotContainPattern("(?i)\\b(goods?|values?|worth|Nash)\\b|-[0-9]");
    }

    @Test
    void generatedInstancesWithEverythingAreFeasible() {
        String lines = Invocation.of(
                        "",
                        "generate",
                        "--goods=7",
                        "--agents=3",
                        "--count=8",
                        "--chores",
                        "--entitlements=3",
                        "--budgets=1",
                        "--quotas=2")
                .out();
        assertThat(lines.lines().map(Evenhand::parse)).hasSize(8).allSatisfy(instance -> {
            assertThat(instance.quotas()).hasSize(2);
            assertThat(Evenhand.solve(instance, Options.defaults().withRule(Rule.LEXIMIN))
                            .status())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(Evenhand.exportModel(instance, Options.defaults())).contains("quota[q1]", "b1[a1]");
        });
    }
}
