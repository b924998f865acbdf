package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.reference.Audit;
import dev.evenhand.reference.Exhaustive;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every exact figure, by both methods and under every kind of limit, against exhaustive search. */
class ExhaustiveSearchTest {
    private static final List<Rule> EXACT_RULES = List.of(Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN);
    private static final List<Requirement> REQUIREMENTS = List.of(
            Requirement.EF1,
            Requirement.EFX,
            Requirement.EF,
            Requirement.PROP,
            Requirement.MMS,
            Requirement.mms(new BigDecimal("0.75")),
            Requirement.mms(new BigDecimal("1.1")));

    private interface Check {
        void run(Audit audit, Options options, Random random);
    }

    @TestFactory
    Stream<DynamicTest> sharesAreExact() {
        return onSamples(8, (audit, options, random) -> {
            Result result = Evenhand.shares(audit.instance, options);
            audit.claims(result);
            if (!audit.truth.feasible.isEmpty()
                    || (audit.sample.hasOwnShares() && result.status() != Status.INFEASIBLE)) {
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                audit.hasExactShares(result);
            } else {
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> everyRuleKeepsItsPromise() {
        return onSamples(
                4,
                (audit, options, random) -> Stream.concat(Stream.of(Rule.AUTO, Rule.EF1), EXACT_RULES.stream())
                        .forEach(rule -> solve(audit, options.withRule(rule).withCertify(random.nextInt(6) == 0))));
    }

    @TestFactory
    Stream<DynamicTest> requirementsComposeWithEveryObjective() {
        return onSamples(3, (audit, options, random) -> {
            for (Requirement requirement : REQUIREMENTS) {
                Requirement second = random.nextInt(4) == 0 ? any(REQUIREMENTS, random) : requirement;
                solve(audit, options.withRule(any(EXACT_RULES, random)).withRequirements(requirement, second));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> anyAllocationIsJudgedTruly() {
        return onSamples(6, (audit, options, random) -> {
            certify(audit, Samples.deal(audit.sample, random), options);
            if (!audit.truth.feasible.isEmpty()) {
                certify(audit, audit.truth.named(any(audit.truth.feasible, random)), options);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> claimsStayTrueWithNoTimeToSearch() {
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        return onSamples(10, (audit, options, random) -> {
            Options hurried = random.nextInt(3) == 0
                    ? options.withCancellation(cancelled)
                    : options.withTimeLimit(Duration.ofMillis(random.nextInt(2) * 3L));
            audit.claims(Evenhand.shares(audit.instance, hurried));
            Rule rule = any(EXACT_RULES.subList(audit.sample.chores ? 1 : 0, EXACT_RULES.size()), random);
            List<Requirement> demands = random.nextBoolean() ? List.of() : List.of(any(REQUIREMENTS, random));
            Result result = Evenhand.solve(
                    audit.instance,
                    hurried.withRule(rule)
                            .withRequirements(demands.toArray(Requirement[]::new))
                            .withCertify(true));
            audit.claims(result);
            List<int[]> candidates = audit.truth.meeting(demands);
            if (result.status() == Status.INFEASIBLE) {
                assertThat(candidates).as("%s %s", rule, demands).isEmpty();
            } else if (result.status() != Status.UNKNOWN) {
                int[] found = audit.truth.numbered(result.allocation());
                assertThat(candidates).as("%s %s", rule, demands).contains(found);
                assertThat(result.status() == Status.FEASIBLE
                                || candidates.stream()
                                        .allMatch(
                                                other -> audit.truth.order(rule).compare(found, other) >= 0))
                        .as("%s %s is optimal if it says so", rule, demands)
                        .isTrue();
            }
        });
    }

    private static void solve(Audit audit, Options options) {
        explained(
                options.rule() + " " + options.requirements() + (options.certify() ? " certified" : ""),
                () -> audit.solve(options));
    }

    private static void certify(Audit audit, Map<String, List<String>> allocation, Options options) {
        explained(allocation.toString(), () -> {
            Result result = Evenhand.certify(audit.instance, allocation, options);
            audit.claims(result);
            if (audit.sample.isFeasible(allocation)) {
                audit.isSettled(result);
            } else {
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            }
        });
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Stream<DynamicTest> onSamples(int count, Check check) {
        return Samples.seeds(count)
                .boxed()
                .flatMap(seed -> Stream.of(Shape.values())
                        .flatMap(shape -> Stream.of(Method.values()).map(method -> {
                            Sample sample = Samples.small(shape, seed);
                            String name = shape + " " + seed + " " + method;
                            Options options = Options.defaults()
                                    .withMethod(method)
                                    .withThreads(1)
                                    .withSeed(seed)
                                    .withTimeLimit(Duration.ofSeconds(20));
                            return DynamicTest.dynamicTest(
                                    name,
                                    () -> explained(
                                            name + " " + sample, () -> checkIfAccepted(sample, options, check)));
                        })));
    }

    /** Limits that contradict each other may be refused as bad input, but only if nothing meets them. */
    private static void checkIfAccepted(Sample sample, Options options, Check check) {
        Instance instance;
        try {
            instance = sample.instance();
        } catch (InvalidInputException e) {
            assertThat(new Exhaustive(sample).feasible).as(e.getMessage()).isEmpty();
            return;
        }
        check.run(
                new Audit(sample, instance),
                options,
                Samples.random(sample.toString().hashCode()));
    }

    private static void explained(String context, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(context + ": " + e.getMessage(), e);
        }
    }
}
