package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A property that the allocation of an exact rule must have. */
public final class Requirement {
    /** Envy-free up to one good. */
    public static final Requirement EF1 = new Requirement("ef1", null);

    /** Envy-free up to any good that the agent values. */
    public static final Requirement EFX = new Requirement("efx", null);

    /** Envy-free. */
    public static final Requirement EF = new Requirement("ef", null);

    /** Every agent has 1/n of their value for all goods. */
    public static final Requirement PROP = new Requirement("prop", null);

    /** Every agent has their whole maximin share. */
    public static final Requirement MMS = new Requirement("mms", BigDecimal.ONE);

    private final String name;
    private final @Nullable BigDecimal shareRatio;

    private Requirement(String name, @Nullable BigDecimal shareRatio) {
        this.name = name;
        this.shareRatio = shareRatio;
    }

    /**
     * {@return the requirement that every agent has this part of their maximin share}
     *
     * @param ratio from 0 to 1000, with at most 30 decimal places
     */
    public static Requirement mms(BigDecimal ratio) {
        BigDecimal plain = ratio.stripTrailingZeros();
        if (plain.signum() < 0 || plain.scale() > 30 || plain.compareTo(BigDecimal.valueOf(1000)) > 0) {
            throw new InvalidInputException("mms:" + ratio
                    + " is out of range. Give a ratio from 0 to 1000 with at most 30 decimal places, such as mms:0.9.");
        }
        return plain.compareTo(BigDecimal.ONE) == 0 ? MMS : new Requirement("mms:" + plain.toPlainString(), plain);
    }

    /** {@return the part of the maximin share that is asked for, if this requirement is about shares} */
    public Optional<BigDecimal> shareRatio() {
        return Optional.ofNullable(shareRatio);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Requirement that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** {@return the name on the command line and in results, such as {@code mms:0.9}} */
    @Override
    public String toString() {
        return name;
    }
}
