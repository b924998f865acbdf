package dev.evenhand.internal.fairness;

/**
 * The one figure by which an objective is reported: the sum, the worst value or ratio, or the product.
 *
 * @param tier what counts before the figure: for Nash welfare the positive agents' entitlement, and otherwise 0
 */
public record Merit(long tier, Fraction figure) implements Comparable<Merit> {
    /** More than reports add to an interval by rounding it outward. */
    private static final double ROUNDING = 1e-8;

    public static Merit of(Fraction figure) {
        return new Merit(0, figure);
    }

    public static Merit of(Welfare welfare) {
        return new Merit(welfare.count(), Fraction.of(welfare.product()));
    }

    public Welfare asWelfare() {
        return new Welfare((int) tier, figure.numerator());
    }

    public Merit min(Merit other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Merit max(Merit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The relative distance to a ceiling, from 0 to 1 and rounded up. For a product it is that of the geometric means. */
    public double shortOf(Merit ceiling) {
        if (equals(ceiling) || tier != ceiling.tier) {
            return equals(ceiling) ? 0 : 1;
        }
        double distance = tier > 0
                ? -Math.expm1((Welfare.log(figure.numerator()) - Welfare.log(ceiling.figure.numerator())) / tier)
                : ceiling.figure.minus(figure).approximately()
                        / Math.max(Math.abs(figure.approximately()), Math.abs(ceiling.figure.approximately()));
        return Math.min(1, distance + ROUNDING);
    }

    @Override
    public int compareTo(Merit other) {
        return tier != other.tier ? Long.compare(tier, other.tier) : figure.compareTo(other.figure);
    }
}
