package dev.evenhand.internal.exact.share;

import dev.evenhand.model.Verdict;

/** Whether every bundle can reach a target: yes with a split, a proved no, or not known. */
record Answer(Verdict verdict, int[][] split) {
    static final Answer NO = new Answer(Verdict.NO, new int[0][]);
    static final Answer UNKNOWN = new Answer(Verdict.UNKNOWN, new int[0][]);

    static Answer yes(int[][] split) {
        return new Answer(Verdict.YES, split);
    }
}
