package dev.evenhand.internal.search.share;

import dev.evenhand.model.Verdict;

/** Whether every bundle can reach a target: yes with a split, a proved no, or not known. */
record Decision(Verdict verdict, int[][] split) {
    static final Decision NO = new Decision(Verdict.NO, new int[0][]);
    static final Decision UNKNOWN = new Decision(Verdict.UNKNOWN, new int[0][]);

    static Decision yes(int[][] split) {
        return new Decision(Verdict.YES, split);
    }
}
