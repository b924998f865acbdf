package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.text.Maxima;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is merged, hidden or struck out on a sheet. Rows go by their numbers, and columns count from 0. */
public final class Appearance {
    /** Cells that show as one, with both ends included. */
    public record Merge(int top, int left, int bottom, int right) {}

    final BitSet hiddenRows = new BitSet();
    final BitSet hiddenColumns = new BitSet();
    boolean hidden;
    boolean commented;
    private final Set<List<Integer>> struck = new HashSet<>();
    private final Map<Integer, TreeMap<Integer, Merge>> mergesByRow = new HashMap<>();
    private long mergedCells;

    void merge(Merge merge) {
        mergedCells += Math.max(0, merge.bottom - merge.top + 1);
        Maxima.check("merged cells", mergedCells, TableCapacity.LINES);
        for (int row = merge.top; row <= merge.bottom; row++) {
            mergesByRow.computeIfAbsent(row, unused -> new TreeMap<>()).put(merge.left, merge);
        }
    }

    void strike(int row, int column) {
        struck.add(List.of(row, column));
    }

    @Nullable
    Merge mergeAt(int row, int column) {
        TreeMap<Integer, Merge> merges = mergesByRow.get(row);
        Map.Entry<Integer, Merge> nearest = merges == null ? null : merges.floorEntry(column);
        return nearest != null && nearest.getValue().right >= column ? nearest.getValue() : null;
    }

    public boolean hasComments() {
        return commented;
    }

    public boolean isHidden() {
        return hidden;
    }

    public boolean hidesRow(int row) {
        return hiddenRows.get(row);
    }

    public boolean hidesColumn(int column) {
        return hiddenColumns.get(column);
    }

    public boolean strikes(int row, int column) {
        return !struck.isEmpty() && struck.contains(List.of(row, column));
    }
}
