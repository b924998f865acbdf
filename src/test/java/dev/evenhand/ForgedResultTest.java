package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.check.Verifier;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Audit;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Verification;
import dev.evenhand.reference.Leaves;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Verification must refute a true result once one claim in it is made false. */
class ForgedResultTest {
    private static final JsonMapper MAPPER = new JsonMapper();
    private static final Instance INSTANCE = Evenhand.parse(
            "{\"values\":[[9,4,7,2],[5,8,6,3]],\"categories\":[{\"name\":\"c\",\"goods\":[\"g1\",\"g2\"],\"max\":1}]}");
    // Not EF1, not Pareto optimal and short of the shares, which are 11 each.
    private static final String UNFAIR = Evenhand.certify(
                    INSTANCE, Map.of("a1", List.of("g2"), "a2", List.of("g1", "g3", "g4")), Options.defaults())
            .toJson();

    @Test
    void theTrueResultHoldsHoweverItIsLaidOut() {
        Verification verification =
                Evenhand.verify(INSTANCE, MAPPER.readTree(UNFAIR).toString());
        assertThat(verification.refuted()).isEmpty();
        assertThat(verification.proved()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /allocation | {"a1":["g2","g4"],"a2":["g1","g3"]}
            /allocation/a2 | ["g1","g3"]
            /allocation/a1 | ["g2","g4"]
            /values/a1 | 5
            /values/a1 | 4.0000001
            /certificate/feasible | false
            /certificate/ef | true
            /certificate/ef1 | true
            /certificate/efx | true
            /certificate/paretoOptimal | true
            /certificate/mmsRatio | {"lower":1,"upper":1}
            /certificate/mmsRatio | {"lower":0.1,"upper":0.2}
            /certificate/mmsRatio | {"lower":0.363636364,"upper":0.363636364}
            /certificate/mmsRatio | null
            /certificate/nashRatio | {"lower":1,"upper":1}
            /certificate/nashRatio | {"lower":0.1,"upper":0.2}
            /certificate/nashOptimum/lower/product | "1000"
            /certificate/nashOptimum/upper/product | "100"
            /shares/a1/lower | 12
            /shares/a1/upper | 10
            /shares/a1/partition | [["g1","g3"],["g2","g4"]]
            /shares/a1/partition | [["g1","g3"],["g1","g3"]]
            /shares/a1/partition | [["g1","g2","g3","g4"]]
            /shares/a1 | {"lower":6,"upper":6,"upperBy":"count","partition":[["g1","g3"],["g2","g4"]]}
            /status | "infeasible"
            """)
    void aFalseClaimIsRefuted(String place, String forged) {
        assertThat(Evenhand.verify(INSTANCE, forge(UNFAIR, place, forged)).refuted())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ef1", "mms-half", "nash"})
    void anAllocationThatBreaksItsRulesPromiseIsRefuted(String rule) {
        String solved = forge(
                forge(UNFAIR, "/command", "\"solve\""),
                "/status",
                rule.equals("nash") ? "\"optimal\"" : "\"feasible\"");
        assertThat(Evenhand.verify(INSTANCE, forge(solved, "/rule", '"' + rule + '"'))
                        .refuted())
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"status":"feasible","rule":"auto","require":["prop"],"allocation":{"a1":["g1"],"a2":["g2","g3"]}}
            {"status":"feasible","rule":"nash","require":["ef"],"allocation":{"a1":["g1"],"a2":["g2","g3"]}}
            {"status":"feasible","rule":"auto","message":"Fine.","allocation":{"a1":["g1","g2","g3"]}}
            {"status":"feasible","rule":"auto","message":"No EF1 allocation was found in time. This one has the highest Nash welfare found.","allocation":{"a1":["g1","g2","g3"]}}
            {"status":"feasible","rule":"mms-half","allocation":{"a1":["g1","g2","g3"]},"shares":{"a1":{"lower":1,"upper":9,"partition":[["g1","g2"],["g3"]]},"a2":{"lower":1,"upper":9,"partition":[["g1","g2"],["g3"]]}}}
            {"status":"infeasible","rule":"nash","allocation":{}}
            {"status":"infeasible","rule":"nash","conflict":["the weather"]}
            {"status":"infeasible","rule":"nash","conflict":["every good must be placed, among 2 agents"]}
            {"status":"infeasible","rule":"nash","require":["ef1"],"conflict":["ef1"]}
            {"status":"infeasible","rule":"nash","require":["ef1"],"conflict":["ef"]}
            {"status":"infeasible","rule":"ef1","conflict":["ef1"]}
            {"status":"optimal","shares":{"a1":{"lower":2,"upper":99,"partition":[["g1"],["g2","g3"]]},"a2":{"lower":3,"upper":99,"partition":[["g1"],["g2","g3"]]}}}
            {"status":"feasible","allocation":{"a1":["g3"],"a2":["g1","g2"]},"certificate":{"ef1":true,"envy":[{"agent":"a1","envies":"a2","remove":"g2"}]}}
            {"status":"unknown","certificate":{"ef":true}}
            {"status":"feasible","allocation":{"a1":["g1"],"a2":["g2","g3"]},"certificate":{"envy":[],"envyListed":"all"}}
            {"status":"feasible","allocation":{"a1":["g1"],"a2":["g2","g3"]},"certificate":{"nashOptimum":{"allocation":{},"lower":{"positive":0,"product":"1"},"upper":{"positive":2,"product":"99"}}}}
            {"status":"feasible","results":[{"status":"optimal","rule":"nash","allocation":{"a1":["g2"],"a2":["g1","g3"]}},{"status":"feasible","rule":"ef1","allocation":{"a1":["g1"],"a2":["g2","g3"]}}]}
            """)
    void aResultMadeUpWholeIsRefuted(String forged) {
        assertThat(Evenhand.verify(Evenhand.parse("{\"values\":[[10,1,1],[10,2,1]]}"), forged)
                        .refuted())
                .isNotEmpty();
    }

    @Test
    void aCheckThatIsCutShortDoesNotSayThatTheResultHolds() {
        Audit audit = Evenhand.audit(INSTANCE, Documents.stream(UNFAIR), Options.defaults());
        assertThat(audit.isComplete()).isTrue();

        Scrutiny late = Verifier.verify(
                InstanceView.unwrap(INSTANCE),
                Json.parse(UNFAIR),
                Rules::of,
                Clock.of(Duration.ZERO, Duration.ZERO, () -> true),
                Clock.unlimited());
        assertThat(new AuditView(late).toText()).startsWith("The result could NOT be checked in time");
        assertThat(new AuditView(late).toJson(false)).contains("\"holds\":false");
    }

    @Test
    void aClaimThatRestsOnATrustedOneIsTrusted() {
        Instance instance = Evenhand.parse("{\"agents\":2,\"values\":[7,7,7,4,4,1]}");
        Verification verification = Evenhand.verify(
                instance,
                Evenhand.solve(instance, Options.defaults().withCertify(true)).toJson());
        assertThat(verification.trusted()).anyMatch(claim -> claim.startsWith("The Nash ratio"));

        Instance hard = Evenhand.parse("{\"agents\":2,\"values\":[50,41,33,20,11]}");
        verification = Evenhand.verify(
                hard, Evenhand.solve(hard, Options.defaults().withCertify(true)).toJson());
        assertThat(verification.trusted()).anyMatch(claim -> claim.startsWith("The upper bound on the share"));
        assertThat(verification.trusted()).anyMatch(claim -> claim.startsWith("The MMS ratio"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e100", "9e400", "9e-400"})
    void ourOwnResultsHoldAtTheEndsOfTheRangeOfValues(String unit) {
        Instance instance = Evenhand.parse("{\"values\":[[U,U,U],[U,0,U]]}".replace("U", unit));
        assertThat(Evenhand.verify(
                                Evenhand.parse(Evenhand.toJson(instance)),
                                Evenhand.solve(instance, Options.defaults().withCertify(true))
                                        .toJson())
                        .refuted())
                .isEmpty();
    }

    @Test
    void anotherInstancesResultIsRefuted() {
        Instance other = Evenhand.parse("{\"values\":[[9,4,7,2],[5,8,6,3]]}");
        assertThat(Evenhand.verify(other, UNFAIR).holds()).isFalse();
    }

    @Test
    void anotherInstancesProofOfInfeasibilityIsRefutedUnderTheRightFingerprint() {
        String limited = "{\"values\":[[9,4,7,2],[5,8,6,3]],\"categories\":[{\"name\":\"c\",\"max\":1}]}";
        String proof =
                Evenhand.solve(Evenhand.parse(limited), Options.defaults()).toJson();
        Instance roomy = Evenhand.parse(limited.replace("\"max\":1", "\"max\":2"));
        String fingerprint = MAPPER.readTree(
                        Evenhand.solve(roomy, Options.defaults()).toJson())
                .get("instance")
                .toString();
        assertThat(Evenhand.verify(Evenhand.parse(limited), proof).holds()).isTrue();
        assertThat(Evenhand.verify(roomy, forge(proof, "/instance", fingerprint))
                        .holds())
                .isFalse();
    }

    private static String forge(String result, String place, String value) {
        return Leaves.at(result, place).replaced(value);
    }
}
