package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verification;
import dev.evenhand.reference.Leaves;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** With proofs, the kernel holds the searches to account where exhaustive search cannot. */
class ProofsTest {
    private static final Options PROVING = Options.defaults().withProve(true).withThreads(1);
    private static final List<Rule> RULES = List.of(Rule.AUTO, Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN);
    private static final List<Requirement> REQUIREMENTS =
            List.of(Requirement.EF1, Requirement.EFX, Requirement.EF, Requirement.PROP, Requirement.MMS);
    private static final String HARD_SHARE = "{\"agents\":2,\"values\":[50,41,33,20,11]}";

    private static IntStream seeds() {
        return Samples.seeds(3 * Shape.values().length);
    }

    private static Shape shape(int seed) {
        return List.of(Shape.values()).get(seed % Shape.values().length);
    }

    private static Rule suited(Rule rule, Instance instance) {
        return rule == Rule.NASH && instance.chores() ? Rule.LEXIMIN : rule;
    }

    private static void assertAllProved(Instance instance, Result result) {
        Verification verification = Evenhand.verify(instance, result.toJson());
        assertThat(result.unproved()).isEmpty();
        assertThat(verification.refuted()).isEmpty();
        assertThat(verification.trusted()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyClaimAboutASmallInstanceIsProved(int seed) {
        Sample sample = Samples.small(shape(seed), seed);
        Instance instance = (seed % 4 == 0 ? Samples.stretched(sample, seed) : sample).instance();
        assertAllProved(instance, Evenhand.comparison(instance, PROVING));
        for (Requirement requirement : REQUIREMENTS) {
            Rule rule = suited(RULES.get(1 + (seed + REQUIREMENTS.indexOf(requirement)) % 4), instance);
            assertAllProved(
                    instance, Evenhand.solve(instance, PROVING.withRule(rule).withRequirements(requirement)));
        }
    }

    /** A wrong optimum would end in an internal error. How much is proved in the time is the benchmark's matter. */
    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsNotListedAsUnprovedIsProvedOfALargerOne(int seed) {
        int agents = 4 + seed % 5;
        Instance instance = Samples.awkward(
                        shape(seed), agents, shape(seed) == Shape.CIRCUITS ? 11 : 3 * agents + 6, seed)
                .instance();
        Result result = Evenhand.solve(
                instance,
                PROVING.withRule(suited(RULES.get(seed / 2 % RULES.size()), instance))
                        .withTimeLimit(Duration.ofSeconds(2)));
        Verification verification = Evenhand.verify(instance, result.toJson());
        assertThat(verification.refuted()).isEmpty();
        if (result.unproved().isEmpty() && result.status() == Status.OPTIMAL) {
            assertThat(verification.trusted()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NASH", "MMS", "LEXIMIN"})
    void theBoundOfAnIntervalIsProved(Rule rule) {
        Instance instance = Samples.sized(Shape.DISJOINT, 6, 24, 1).instance();
        Result result = Evenhand.solve(instance, PROVING.withRule(rule).withGap(0.3));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertAllProved(instance, result);
    }

    /** A true proof is given the goal that the allocation itself reaches. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noProofPassesForAGoalThatIsReached(int seed) {
        Instance instance = Samples.medium(shape(seed), seed).instance();
        for (Rule rule : List.of(Rule.NASH, Rule.UTILITARIAN)) {
            String result = Evenhand.solve(instance, PROVING.withRule(suited(rule, instance)))
                    .toJson();
            for (Leaves.Leaf leaf : Leaves.everyPlace(result)) {
                if (leaf.path().matches("/proofs/.*/goal/(sum|product)")) {
                    String reached = new BigInteger(leaf.value().asString())
                            .subtract(BigInteger.ONE)
                            .toString();
                    assertThat(Evenhand.verify(instance, leaf.replaced('"' + reached + '"'))
                                    .refuted())
                            .anyMatch(claim -> claim.startsWith("A proof does not hold"));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        /proofs               | []
        /proofs               | [7]
        /proofs               | {}
        /proofs/0/goal        | {"floors":1000}
        /proofs/0/goal        | {"floors":[1]}
        /proofs/0/goal        | {"floors":"1e9999999"}
        /proofs/0/goal        | {"floors":1000,"luck":1}
        /proofs/0/shareOf     | "nobody"
        /proofs/0/shareOf     | null
        /proofs/0/steps       | []
        /proofs/0/steps/0     | {"step":"trust me"}
        /proofs/0/steps/0     | {"step":"prices","prices":[1]}
        /proofs/0/steps/0     | {"step":"prices","bits":99999999999}
        /proofs/0/steps/0     | {"step":"holds","agents":[],"goods":["g1"]}
        """)
    void aBoundWhoseProofIsMalformedOrAboutSomethingElseIsRefuted(String place, String forged) {
        Instance instance = Evenhand.parse(HARD_SHARE);
        String result = Evenhand.shares(instance, PROVING).toJson();
        assertThat(Evenhand.verify(instance, Leaves.at(result, place).replaced(forged))
                        .refuted())
                .isNotEmpty();
    }

    @Test
    void verifySaysFirstWhetherItTrustedAnything(@TempDir Path folder) throws IOException {
        Path instance = Files.writeString(folder.resolve("instance.json"), HARD_SHARE);
        String plain = Invocation.of("", "shares", instance, "--format=json").out();
        String proved = Invocation.of("", "shares", instance, "--format=json", "--prove")
                .out();
        assertThat(Invocation.of(plain, "verify", instance, "-").code()).isZero();
        Invocation trusting = Invocation.of(plain, "verify", instance, "-", "--strict");
        assertThat(trusting.code()).isOne();
        assertThat(trusting.out()).startsWith("The result holds. 2 claims had to be taken on trust.");
        Invocation strict = Invocation.of(proved, "verify", instance, "-", "--strict");
        assertThat(strict.code()).isZero();
        assertThat(strict.out()).startsWith("The result holds. Nothing was taken on trust.");
    }

    @Test
    void withNoTimeTheClaimsThatLackAProofAreNamed() {
        Instance instance = Samples.sized(Shape.DISJOINT, 6, 24, 1).instance();
        Result result = Evenhand.solve(instance, PROVING.withTimeLimit(Duration.ZERO));
        assertThat(result.unproved()).containsExactly("the bound of the rule auto");
        assertThat(result.toText()).contains("Time ran out before a checkable proof");
    }
}
