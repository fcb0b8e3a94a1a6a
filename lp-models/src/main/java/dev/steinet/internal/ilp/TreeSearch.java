package dev.steinet.internal.ilp;

import dev.steinet.internal.lp.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut for a solution that costs at most a target. It searches depth first, so that a node starts from a
 * near basis, but soon leaves a subtree that yields nothing for the open node with the lowest bound. It can pause after
 * any node, and owns its LP. Only a proven bound or a proof of infeasibility closes a node.
 */
public final class TreeSearch<S> implements AutoCloseable {
    public enum State {
        PAUSED,
        /** A solution within the target; lower the target before going on. */
        FOUND,
        /** No solution within the target is left, other than those found. */
        EXHAUSTED,
        STOPPED
    }

    private final LazyLp<S> lp;
    private final BoxedLp program;
    private final Branching branching;
    private final SearchWatcher<S> watcher;
    private final Deque<Node> dive = new ArrayDeque<>();
    private final Queue<Node> waiting = new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
    private @Nullable Bounds applied;
    private int[] found = {};
    private int deadEnds;
    private long nodes;
    private long nextNodeToCut;
    private int rest;

    /** A column's bounds before and after a change. */
    private record Change(int column, int oldLower, int oldUpper, int lower, int upper) {}

    /** Changes on top of the parent's. */
    private static final class Bounds {
        final @Nullable Bounds parent;
        final int depth;
        final List<Change> changes = new ArrayList<>(1);

        Bounds(@Nullable Bounds parent) {
            this.parent = parent;
            depth = depthOf(parent) + 1;
        }
    }

    private record Node(
            @Nullable Bounds inherited, Branching.@Nullable Branch branch, double estimate, Optional<Vertex> start) {}

    /** Takes how many columns a node may try out before it branches. */
    public TreeSearch(LazyLp<S> lp, int trials) {
        this(lp, trials, new SearchWatcher<>() {});
    }

    public TreeSearch(LazyLp<S> lp, int trials, SearchWatcher<S> watcher) {
        this.lp = lp;
        this.watcher = watcher;
        program = lp.program();
        branching = new Branching(lp, trials);
        dive.push(new Node(null, null, 0, Optional.empty()));
    }

    /** Searches on for about this much work. The target must not rise from one call to the next. */
    public State advance(double target, long work) {
        long until = work() + work;
        while (!(dive.isEmpty() && waiting.isEmpty())) {
            if (work() >= until) {
                return State.PAUSED;
            }
            Node node = next();
            State state = visit(node, enter(node), target);
            if (state == State.STOPPED) {
                dive.push(node);
            }
            if (state != State.PAUSED) {
                return state;
            }
        }
        return State.EXHAUSTED;
    }

    /** Returns the nodes that have yet to be searched. */
    int openNodes() {
        return dive.size() + waiting.size();
    }

    /**
     * Solves the open node that is nearest to the root, and tells whether the caller takes it over. If so, the LP is left
     * within that node's bounds, and this tree will not search it.
     */
    boolean handOver(double target) {
        Node node = Stream.concat(dive.stream(), waiting.stream())
                .min(Comparator.<Node>comparingInt(open -> depthOf(open.inherited()))
                        .thenComparingDouble(Node::estimate))
                .orElseThrow();
        enter(node);
        Outcome outcome = lp.solveWithCuts(target);
        if (outcome == Outcome.INFEASIBLE) {
            watcher.closing(lp, target);
        }
        if ((outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE) && !dive.remove(node)) {
            waiting.remove(node);
        }
        return outcome == Outcome.OPTIMAL;
    }

    /** Returns the solution last found; separation has passed it. */
    public S solution() {
        return lp.solution(column -> found[column]);
    }

    public double cost() {
        return program.costOf(column -> found[column]);
    }

    public long work() {
        return program.work() + nodes;
    }

    @Override
    public void close() {
        lp.close();
    }

    private State visit(Node node, Bounds here, double target) {
        Outcome outcome = solve(target);
        if (outcome == Outcome.STOPPED) {
            return State.STOPPED;
        }
        if (node.branch() != null) {
            branching.learn(node.branch(), outcome == Outcome.OPTIMAL ? program.objective() : target);
        }
        if (outcome == Outcome.INFEASIBLE) {
            deadEnds++;
            watcher.closing(lp, target);
            return State.PAUSED;
        }
        boolean solved = outcome == Outcome.OPTIMAL;
        if (solved && lp.hasFraction()) {
            Vertex start = program.vertex().orElseThrow();
            fixByReducedCost(target, here);
            watcher.branching(lp);
            branching
                    .choose(target, start)
                    .forEach(branch -> dive.push(new Node(here, branch, branch.estimate(), Optional.of(start))));
            return State.PAUSED;
        }
        if (solved && keep(column -> (int) Math.rint(lp.value(column)), target)) {
            // Only its bound may close the node: the backend can overlook a slightly cheaper solution.
            dive.push(new Node(here, null, program.objective(), Optional.empty()));
            return State.FOUND;
        }
        if (splitBlindly(target, here)) {
            return State.PAUSED;
        }
        State state = judgeLastPoint(target);
        if (state == State.PAUSED) {
            watcher.closing(lp, target);
        }
        return state;
    }

    /** Parity cuts slow the LP down, so fewer nodes look for them while they gain little. */
    private Outcome solve(double target) {
        Outcome outcome = lp.solveWithCuts(target);
        if (outcome == Outcome.OPTIMAL && nodes >= nextNodeToCut) {
            double before = program.objective();
            outcome = Cutting.tighten(lp, target, IlpTuning.NODE_PATIENCE);
            boolean paid = outcome != Outcome.OPTIMAL
                    || program.objective() - before > IlpTuning.WORTHWHILE_SHARE_AT_A_NODE * (target - before);
            rest = paid ? rest / 2 : Math.min(IlpTuning.MOST_NODES_WITHOUT_CUTS, rest + 1);
            nextNodeToCut = nodes + rest;
        }
        return outcome;
    }

    /**
     * Branches on the dearest free column, where the backend offers neither a fractional one nor a bound that closes
     * the node. With that column fixed, the rest is solved to more digits.
     *
     * @return false if every column is fixed
     */
    private boolean splitBlindly(double target, Bounds here) {
        fixByReducedCost(target, here);
        Optional<Integer> dearest = IntStream.range(0, lp.columnCount())
                .filter(column -> !program.isFixed(column))
                .boxed()
                .max(Comparator.comparingDouble(program::cost));
        dearest.ifPresent(column -> {
            int lower = program.lower(column);
            int upper = program.upper(column);
            for (Change half : List.of(
                    new Change(column, lower, upper, lower, lower),
                    new Change(column, lower, upper, lower + 1, upper))) {
                Bounds child = new Bounds(here);
                child.changes.add(half);
                dive.push(new Node(child, null, program.objective(), Optional.empty()));
            }
        });
        return dearest.isPresent();
    }

    private State judgeLastPoint(double target) {
        return switch (program.hasHopelessRow() ? LazyLp.Separation.ROWS_KNOWN : lp.separate(program::upper)) {
            case STOPPED -> State.STOPPED;
            case SATISFIED -> keep(program::upper, target) ? State.FOUND : State.PAUSED;
            case ROWS_ADDED, ROWS_KNOWN -> State.PAUSED;
        };
    }

    private boolean keep(IntUnaryOperator point, double target) {
        boolean within = program.costOf(point) <= target;
        if (within) {
            found = IntStream.range(0, lp.columnCount()).map(point).toArray();
        }
        return within;
    }

    private Node next() {
        if (!dive.isEmpty() && deadEnds < IlpTuning.DEAD_ENDS_PER_DIVE) {
            return dive.pop();
        }
        waiting.addAll(dive);
        dive.clear();
        deadEnds = 0;
        return waiting.remove();
    }

    private Bounds enter(Node node) {
        nodes++;
        program.dropStaleRows();
        if (node.inherited() != applied && lp.run.uses("bases")) {
            node.start().ifPresent(Vertex::restore);
        }
        moveTo(node.inherited());
        Bounds here = new Bounds(node.inherited());
        applied = here;
        Branching.Branch branch = node.branch();
        if (branch != null) {
            int column = branch.column();
            narrow(
                    here,
                    column,
                    branch.isUp() ? branch.limit() : program.lower(column),
                    branch.isUp() ? program.upper(column) : branch.limit());
        }
        return here;
    }

    /** Undoes changes up to the common ancestor, and makes those down to the wanted node. */
    private void moveTo(@Nullable Bounds destination) {
        Deque<Bounds> toApply = new ArrayDeque<>();
        Bounds wanted = destination;
        while (applied != wanted) {
            if (applied != null && applied.depth >= depthOf(wanted)) {
                for (int at = applied.changes.size() - 1; at >= 0; at--) {
                    Change change = applied.changes.get(at);
                    program.setBounds(change.column(), change.oldLower(), change.oldUpper());
                }
                applied = applied.parent;
            } else if (wanted != null) {
                toApply.push(wanted);
                wanted = wanted.parent;
            }
        }
        toApply.forEach(bounds ->
                bounds.changes.forEach(change -> program.setBounds(change.column(), change.lower(), change.upper())));
    }

    private void fixByReducedCost(double target, Bounds here) {
        double slack = target - program.bound();
        double[] reducedCosts = IntStream.range(0, lp.columnCount())
                .mapToDouble(program::reducedCost)
                .toArray();
        for (int column = 0; column < reducedCosts.length; column++) {
            if (!program.isFixed(column) && !lp.isFractional(column) && Math.abs(reducedCosts[column]) > slack) {
                int end = reducedCosts[column] < 0 ? program.upper(column) : program.lower(column);
                watcher.fixing(lp, column, end, target);
                narrow(here, column, end, end);
            }
        }
    }

    private void narrow(Bounds here, int column, int lower, int upper) {
        here.changes.add(new Change(column, program.lower(column), program.upper(column), lower, upper));
        program.setBounds(column, lower, upper);
    }

    private static int depthOf(@Nullable Bounds bounds) {
        return bounds == null ? 0 : bounds.depth;
    }
}
