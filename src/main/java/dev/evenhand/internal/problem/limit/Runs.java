package dev.evenhand.internal.problem.limit;

/** The copies of each good in a sorted bundle. */
final class Runs {
    /** Takes a good and its number of copies. */
    @FunctionalInterface
    interface Visitor {
        void visit(int good, int copies);
    }

    private Runs() {}

    static void forEach(int[] bundle, Visitor visitor) {
        for (int from = 0, to = 0; from < bundle.length; from = to) {
            while (to < bundle.length && bundle[to] == bundle[from]) {
                to++;
            }
            visitor.visit(bundle[from], to - from);
        }
    }
}
