package dev.evenhand.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a call. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    private Rule rule = Rule.AUTO;
    private List<Requirement> requirements = List.of();
    private boolean certify;
    private boolean prove;
    private Method method = Method.AUTO;
    private Duration timeLimit = Duration.ofSeconds(60);
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed;
    private double gap;
    private @Nullable Cancellation cancellation;
    private @Nullable Consumer<Progress> listener;

    private Options() {}

    /** {@return rule auto, no certificate, 60 seconds, every core, seed 0} */
    public static Options defaults() {
        return new Options();
    }

    /**
     * {@return a copy with another rule}
     *
     * @param rule how to choose the allocation
     */
    public Options withRule(Rule rule) {
        Options copy = copy();
        copy.rule = requireNonNull(rule);
        return copy;
    }

    /**
     * {@return a copy with these requirements} They go with the rules mms, nash, leximin and utilitarian.
     *
     * @param requirements what the allocation must satisfy
     */
    public Options withRequirements(Requirement... requirements) {
        Options copy = copy();
        copy.requirements = List.copyOf(new LinkedHashSet<>(Arrays.asList(requirements)));
        return copy;
    }

    /**
     * {@return a copy that does or does not hold the allocation against the optima}
     *
     * @param certify whether to add shares, ratios and Pareto optimality
     */
    public Options withCertify(boolean certify) {
        Options copy = copy();
        copy.certify = certify;
        return copy;
    }

    /**
     * {@return a copy that does or does not add proofs, which verify checks with nothing taken on trust} Searches then leave a quarter of the time limit for them.
     *
     * @param prove whether to prove every claim that nothing is better, or that there is none
     */
    public Options withProve(boolean prove) {
        Options copy = copy();
        copy.prove = prove;
        return copy;
    }

    /**
     * {@return a copy with another method}
     *
     * @param method who proves the exact figures
     */
    public Options withMethod(Method method) {
        Options copy = copy();
        copy.method = requireNonNull(method);
        return copy;
    }

    /**
     * {@return a copy with another time limit}
     *
     * @param timeLimit the wall time for all the work of one call; not negative
     */
    public Options withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative()) {
            throw new InvalidInputException("The time limit is " + timeLimit + ". Give one that is not negative.");
        }
        Options copy = copy();
        copy.timeLimit = timeLimit;
        return copy;
    }

    /**
     * {@return a copy with another number of threads}
     *
     * @param threads how many searches may run at once; 1 or more
     */
    public Options withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads is " + threads + ". Give 1 or more.");
        }
        Options copy = copy();
        copy.threads = threads;
        return copy;
    }

    /**
     * {@return a copy with another seed} The same input and seed give the same allocation unless time runs out.
     *
     * @param seed the seed of every random choice
     */
    public Options withSeed(long seed) {
        Options copy = copy();
        copy.seed = seed;
        return copy;
    }

    /**
     * {@return a copy that stops each search once its interval is this narrow} The status then stays feasible.
     *
     * @param gap the interval's width over its upper end: from 0, which asks for a proof, to below 1
     */
    public Options withGap(double gap) {
        if (!(gap >= 0 && gap < 1)) {
            throw new InvalidInputException("The gap is " + gap + ". Give one from 0 to below 1, such as 0.001.");
        }
        Options copy = copy();
        copy.gap = Math.abs(gap);
        return copy;
    }

    /**
     * {@return a copy that can be cancelled} Interrupting the calling thread has the same effect.
     *
     * @param cancellation the switch that ends the call
     */
    public Options withCancellation(Cancellation cancellation) {
        Options copy = copy();
        copy.cancellation = requireNonNull(cancellation);
        return copy;
    }

    /**
     * {@return a copy that reports progress}
     *
     * @param listener called on the calling thread, a few times a second while searches run
     */
    public Options withListener(Consumer<Progress> listener) {
        Options copy = copy();
        copy.listener = requireNonNull(listener);
        return copy;
    }

    /** {@return how the allocation is chosen} */
    public Rule rule() {
        return rule;
    }

    /** {@return what the allocation must satisfy} */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** {@return whether the allocation is held against the optima} */
    public boolean certify() {
        return certify;
    }

    /** {@return whether proofs are added} */
    public boolean prove() {
        return prove;
    }

    /** {@return who proves the exact figures} */
    public Method method() {
        return method;
    }

    /** {@return the wall time for all the work of one call} */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** {@return how many searches may run at once} */
    public int threads() {
        return threads;
    }

    /** {@return the seed of every random choice} */
    public long seed() {
        return seed;
    }

    /** {@return how narrow an interval ends a search} */
    public double gap() {
        return gap;
    }

    /** {@return the switch that ends the call, if there is one} */
    public Optional<Cancellation> cancellation() {
        return Optional.ofNullable(cancellation);
    }

    /** {@return who is told of progress, if anyone} */
    public Optional<Consumer<Progress>> listener() {
        return Optional.ofNullable(listener);
    }

    private List<Object> parts() {
        return List.of(
                rule, requirements, certify, prove, method, timeLimit, threads, seed, gap, cancellation(), listener());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Options[rule=" + rule + ", requirements=" + requirements + ", certify=" + certify + ", method=" + method
                + ", timeLimit=" + timeLimit + ", threads=" + threads + ", seed=" + seed + ", gap=" + gap + ", prove="
                + prove + "]";
    }

    private Options copy() {
        Options copy = new Options();
        copy.rule = rule;
        copy.requirements = requirements;
        copy.certify = certify;
        copy.prove = prove;
        copy.method = method;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.gap = gap;
        copy.cancellation = cancellation;
        copy.listener = listener;
        return copy;
    }
}
