package dev.evenhand.internal.division;

import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.limit.Quotas;

/** What each quota counts while bundles change. Unlike a bundle's upper limits, a quota may be broken meanwhile. */
public final class QuotaCounts {
    private final Quotas quotas;
    private final int[] counts;
    private long fault;

    QuotaCounts(Quotas quotas) {
        this.quotas = quotas;
        counts = new int[quotas.list().size()];
        fault = quotas.list().stream().mapToLong(quota -> quota.distance(0)).sum();
    }

    /** By how many copies the quotas are broken, together. */
    public long fault() {
        return fault;
    }

    public boolean areMet() {
        return fault == 0;
    }

    boolean hasRoom(int agent, int good) {
        for (int q : quotas.of(good)) {
            if (counts[q] >= quotas.list().get(q).max() && quotas.list().get(q).covers(agent)) {
                return false;
            }
        }
        return true;
    }

    public void count(int agent, int good, int change) {
        for (int q : quotas.of(good)) {
            Quota quota = quotas.list().get(q);
            if (quota.covers(agent)) {
                fault += quota.distance(counts[q] + change) - quota.distance(counts[q]);
                counts[q] += change;
            }
        }
    }
}
