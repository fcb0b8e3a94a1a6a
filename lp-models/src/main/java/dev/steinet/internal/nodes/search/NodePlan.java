package dev.steinet.internal.nodes.search;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.nodes.model.Fans;
import dev.steinet.internal.nodes.model.NodeInstance;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A purchase with the paths that show it to be enough, so that dropping a site rechecks only the fans that used it.
 * Changes since the last {@link #commit} can be undone. Not thread-safe.
 */
public final class NodePlan {

    private static final int NANOS_PER_STEP = 12;

    /** The sites that a fan used before a change. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Rerouted(int fan, int[] sites) {}

    private final NodeInstance instance;
    private final Selection selection;
    private final Router router;
    private final List<Fan> fans;
    private final List<int[]> sitesOfFan = new ArrayList<>();
    private final IntList[] fansOfSite;
    // The fan that last kept each site from being dropped, and most likely will again.
    private final int[] blocker;
    private final IntList toggled = new IntList();
    private final List<Rerouted> rerouted = new ArrayList<>();
    private long countedSteps;

    private NodePlan(NodeInstance instance) {
        this.instance = instance;
        selection = new Selection(instance);
        router = new Router(instance, selection);
        fans = new ArrayList<>(Fans.necessary(instance.needs()));
        fans.forEach(fan -> sitesOfFan.add(new int[0]));
        fansOfSite = new IntList[instance.nodeCount()];
        Arrays.setAll(fansOfSite, node -> new IntList());
        blocker = new int[instance.nodeCount()];
    }

    /**
     * Starts from some sites, buys what is lacking fan by fan at the given prices, and drops what is then spare for as
     * long as the run allows. Returns nothing exactly if all sites together are not enough.
     */
    public static Optional<NodePlan> completing(
            NodeInstance instance, int[] start, IntToDoubleFunction price, Run run) {
        return completing(instance, start, price, run, () -> false);
    }

    /** As {@link #completing}, for a caller who has a plan already: a stop may leave nothing too. */
    public static Optional<NodePlan> completingInTime(
            NodeInstance instance, int[] start, IntToDoubleFunction price, Run run) {
        return completing(instance, start, price, run, run::shouldStop);
    }

    private static Optional<NodePlan> completing(
            NodeInstance instance, int[] start, IntToDoubleFunction price, Run run, BooleanSupplier givesUp) {
        NodePlan plan = new NodePlan(instance);
        Arrays.stream(start).forEach(plan::buy);
        Router.Market market = plan.openMarket(price);
        for (int fan = 0; fan < plan.fans.size(); fan++) {
            if (givesUp.getAsBoolean() || !plan.reroute(fan, market)) {
                return Optional.empty();
            }
            plan.spend(run);
        }
        if (!plan.serveEveryPair(market, givesUp)) {
            return Optional.empty();
        }
        plan.commit();
        int[] dearestFirst = Arrays.stream(plan.sites())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -price.applyAsDouble(site)))
                .mapToInt(site -> site)
                .toArray();
        double unpruned = plan.cost();
        for (int at = 0; at < dearestFirst.length && !run.shouldStop(); at++) {
            plan.dropIfSpare(dearestFirst[at]);
            plan.spend(run);
        }
        if (plan.sites().length < dearestFirst.length
                && (!plan.serveEveryPair(market, givesUp) || plan.cost() > unpruned)) {
            if (givesUp.getAsBoolean()) {
                return Optional.empty();
            }
            plan.restore(dearestFirst);
        }
        plan.commit();
        return Optional.of(plan);
    }

    /** Returns links that by themselves meet the needs, as pairs of nodes, given sites that are enough. */
    public static List<int[]> neededLinks(NodeInstance instance, int[] sites) {
        Selection selection = new Selection(instance);
        Arrays.stream(sites).forEach(selection::add);
        Router router = new Router(instance, selection);
        Set<Long> links = new TreeSet<>();
        Predicate<Fan> keepPaths = fan -> {
            boolean met = router.route(fan, null);
            if (met) {
                router.forEachLink((u, v) -> links.add((long) Math.min(u, v) << Integer.SIZE | Math.max(u, v)));
            }
            return met;
        };
        Iterable<Fan> deciding = Fans.needEveryPair(instance.needs())
                ? Fans.doubtfulPairs(instance.needs().requirements(), relays(instance, selection), keepPaths)
                : Fans.necessary(instance.needs());
        for (Fan fan : deciding) {
            if (!keepPaths.test(fan)) {
                throw new EngineException("a plan lacks the paths of node " + fan.source());
            }
        }
        return links.stream()
                .map(link -> new int[] {(int) (link >> Integer.SIZE), link.intValue()})
                .toList();
    }

    /** Returns the sites that are bought, in rising order. */
    public int[] sites() {
        return Arrays.stream(selection.bought().toArray()).sorted().toArray();
    }

    double cost() {
        return instance.costOf(sites());
    }

    Selection selection() {
        return selection;
    }

    void buy(int site) {
        selection.add(site);
        toggled.add(site);
    }

    /** Drops a site, and adds the fans that must be rerouted to a list. */
    void drop(int site, IntList broken) {
        selection.remove(site);
        toggled.add(site);
        for (int at = 0; at < fansOfSite[site].size(); at++) {
            broken.addIfAbsent(fansOfSite[site].get(at));
        }
    }

    /** Drops a site if the known fans can do without it, and tells whether it did. */
    boolean dropIfSpare(int site) {
        selection.remove(site);
        IntList users = fansOfSite[site];
        while (!users.isEmpty()) {
            int fan = users.contains(blocker[site]) ? blocker[site] : users.last();
            if (!reroute(fan, null)) {
                blocker[site] = fan;
                selection.add(site);
                return false;
            }
        }
        toggled.add(site);
        return true;
    }

    /** Finds a fan's paths anew, and tells whether it has them. */
    boolean reroute(int fan, Router.@Nullable Market market) {
        if (!router.route(fans.get(fan), market)) {
            return false;
        }
        IntList used = new IntList();
        router.forEachLink((from, to) -> {
            if (to >= instance.fixedCount()) {
                used.add(to);
            }
        });
        rerouted.add(new Rerouted(fan, sitesOfFan.get(fan)));
        record(fan, used.toArray());
        return true;
    }

    /**
     * Where the known fans do not decide, buys for the pairs that lack paths, and knows them from now on. Returns false
     * if some cannot be served, or if it gives up.
     */
    boolean serveEveryPair(Router.Market market, BooleanSupplier givesUp) {
        if (!Fans.needEveryPair(instance.needs())) {
            return true;
        }
        Predicate<Fan> holds = fan -> !givesUp.getAsBoolean() && router.route(fan, null);
        for (Fan pair : Fans.doubtfulPairs(instance.needs().requirements(), relays(instance, selection), holds)) {
            if (givesUp.getAsBoolean()) {
                return false;
            }
            if (!router.route(pair, null)) {
                fans.add(pair);
                sitesOfFan.add(new int[0]);
                if (!reroute(fans.size() - 1, market)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a market that sells every site. */
    Router.Market openMarket(IntToDoubleFunction price) {
        return new Router.Market() {
            @Override
            public boolean sellsNear(int node) {
                return true;
            }

            @Override
            public double price(int site) {
                return price.applyAsDouble(site);
            }

            @Override
            public double limit() {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public void buy(int site) {
                NodePlan.this.buy(site);
            }
        };
    }

    void commit() {
        toggled.clear();
        rerouted.clear();
    }

    /** Goes back to the last commit, since which no pair may have become known. */
    void undo() {
        while (!toggled.isEmpty()) {
            int site = toggled.removeLast();
            if (selection.has(site)) {
                selection.remove(site);
            } else {
                selection.add(site);
            }
        }
        for (int at = rerouted.size() - 1; at >= 0; at--) {
            record(rerouted.get(at).fan(), rerouted.get(at).sites());
        }
        rerouted.clear();
    }

    /** Changes to other sites, which must be enough. */
    void restore(int[] sites) {
        IntList broken = new IntList();
        Arrays.stream(sites()).forEach(site -> drop(site, broken));
        Arrays.stream(sites).forEach(this::buy);
        for (int fan = 0; fan < fans.size(); fan++) {
            if (!reroute(fan, null)) {
                throw new EngineException(
                        "a plan lacks the paths of node " + fans.get(fan).source());
            }
        }
        commit();
    }

    /** Counts the work since the last call. */
    void spend(Run run) {
        long steps = router.steps() + selection.steps();
        run.spend(1 + NANOS_PER_STEP * (steps - countedSteps));
        countedSteps = steps;
    }

    private void record(int fan, int[] sites) {
        for (int site : sitesOfFan.set(fan, sites)) {
            fansOfSite[site].removeUnordered(fan);
        }
        for (int site : sites) {
            fansOfSite[site].add(fan);
        }
    }

    /** Returns the selected nodes that are no ends, those with the most links first. */
    private static int[] relays(NodeInstance instance, Selection selection) {
        return IntStream.concat(
                        IntStream.range(instance.endCount(), instance.fixedCount()),
                        Arrays.stream(selection.bought().toArray()))
                .boxed()
                .sorted(Comparator.comparingInt(node -> -selection.linksOf(node).size()))
                .mapToInt(node -> node)
                .toArray();
    }
}
