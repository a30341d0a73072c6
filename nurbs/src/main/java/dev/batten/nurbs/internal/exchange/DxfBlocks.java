package dev.batten.nurbs.internal.exchange;

import dev.batten.internal.numeric.Scale;
import dev.batten.param.internal.bspline.Coefficients;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Follows the blocks and INSERTs of a DXF file as it is read, to tell how much each block is enlarged. */
public final class DxfBlocks {
    private static final class Insert {
        String block = "";
        final double[] scales = {1, 1, 1};
    }

    /** By the block that holds them; the drawing itself has no name. */
    private final Map<String, List<Insert>> inserts = new HashMap<>();

    private String type = "";
    private String block = "";
    private Insert insert = new Insert();

    /** Takes a group from outside the header. */
    public void see(DxfGroups groups) {
        int code = groups.code();
        if (code == 0) {
            type = groups.word();
            block = type.equals("ENDBLK") || type.equals("ENDSEC") ? "" : block;
            if (type.equals("INSERT")) {
                insert = new Insert();
                inserts.computeIfAbsent(block, name -> new ArrayList<>()).add(insert);
            }
        } else if (code == 2 && type.equals("BLOCK")) {
            block = groups.word().toUpperCase(Locale.ROOT);
        } else if (code == 2 && type.equals("INSERT")) {
            insert.block = groups.word().toUpperCase(Locale.ROOT);
        } else if (code >= 41 && code <= 43 && type.equals("INSERT") && groups.isReal()) {
            insert.scales[code - 41] = groups.real();
        }
    }

    /** Gives the key of the block being read. */
    public String current() {
        return block;
    }

    /**
     * Bounds the factor by which INSERTs, nested to any depth, stretch each block. Blocks that are missing have 1, and
     * none has less. A block is visited after all that insert it; those that insert themselves, which no program can
     * draw, count only the INSERTs outside their cycle.
     */
    public Map<String, Double> magnifications() {
        Map<String, Integer> waiting = new HashMap<>();
        inserts.values().forEach(list -> list.forEach(use -> waiting.merge(use.block, 1, Integer::sum)));
        waiting.remove("");
        Deque<String> ready = new ArrayDeque<>(inserts.keySet());
        ready.removeIf(waiting::containsKey);
        Map<String, Double> factors = new HashMap<>();
        while (!ready.isEmpty()) {
            String holder = ready.remove();
            for (Insert use : inserts.getOrDefault(holder, List.of())) {
                if (!use.block.isEmpty()) {
                    double factor = factors.getOrDefault(holder, 1.0) * Coefficients.maxAbs(use.scales);
                    factors.merge(use.block, Scale.clamp(factor, 1, Double.MAX_VALUE), Math::max);
                    if (waiting.merge(use.block, -1, Integer::sum) == 0) {
                        ready.add(use.block);
                    }
                }
            }
        }
        return factors;
    }
}
