package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Verification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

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
        ObjectNode root = (ObjectNode) MAPPER.readTree(result);
        JsonPointer pointer = JsonPointer.compile(place);
        ((ObjectNode) root.at(pointer.head())).set(pointer.last().getMatchingProperty(), MAPPER.readTree(value));
        return root.toString();
    }
}
