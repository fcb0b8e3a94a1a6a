package dev.steinet.internal.nodes.search;

import dev.steinet.internal.ilp.Granularity;
import dev.steinet.internal.nodes.model.NodeInstance;
import dev.steinet.internal.nodes.model.NodeTuning;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import java.util.SplittableRandom;

/**
 * Ruin and recreate under annealing: drops a few linked sites, buys the cheapest paths for the fans that used them at
 * blurred prices, and drops what that makes spare. Not thread-safe.
 */
public final class NodeSearch {
    private static final int SMALLEST_REGION = 60;
    private static final int REGION_DOUBLINGS = 6;
    private static final double BLUR = 0.15;
    private static final double REWARD_FOR_LINKS = 0.35;
    private static final int NANOS_PER_MOVE = 4000;

    private final NodeInstance instance;
    private final NodePlan plan;
    private final Selection selection;
    private final Run run;
    private final SplittableRandom random;
    private final Region region;
    private int[] best;

    private double bestCost;
    private double cost;
    private long moves;
    private long movesAtLastGain;

    public NodeSearch(NodeInstance instance, NodePlan plan, Run run) {
        this.instance = instance;
        this.plan = plan;
        this.run = run;
        selection = plan.selection();
        random = new SplittableRandom(run.seed());
        region = new Region();
        best = plan.sites();
        bestCost = instance.costOf(best);
        cost = bestCost;
    }

    /** Returns the cheapest sites found that are enough, in rising order. */
    public int[] best() {
        return best;
    }

    /** Returns the present sites if they are enough and as cheap as the best, and else the best. */
    public int[] latestBest() {
        boolean served = plan.serveEveryPair(plan.openMarket(instance::cost), run::shouldStop);
        plan.commit();
        cost = plan.cost();
        return served && cost <= bestCost ? plan.sites() : best;
    }

    /** Tells whether this many moves for each bought site have gained nothing. */
    public boolean isStalled(int movesPerSite) {
        return bestCost == 0 || moves - movesAtLastGain > (long) movesPerSite * best.length;
    }

    /** Goes on from other sites that are enough, if they are cheaper than the best. */
    public void consider(int[] sites) {
        if (instance.costOf(sites) < bestCost) {
            plan.restore(sites);
            keep();
        }
    }

    /** Moves until there is a new best, and returns false if it stalls or the run stops first. */
    public boolean improve(int movesPerSite) {
        while (!isStalled(movesPerSite) && !run.shouldStop()) {
            if (move()) {
                return true;
            }
        }
        return false;
    }

    /** Makes one move, and tells whether it led to a new best. */
    public boolean move() {
        if (bestCost == 0) {
            return false;
        }
        double tolerated = -temperature() * Math.log(1 - random.nextDouble());
        moves++;
        double change = selection.bought().isEmpty() ? 0 : rebuild(tolerated);
        if (change <= tolerated) {
            cost += change;
        } else {
            plan.undo();
        }
        boolean gained = false;
        if (cost < bestCost * (1 - Granularity.RELATIVE_TOLERANCE)) {
            boolean served = plan.serveEveryPair(plan.openMarket(instance::cost), run::shouldStop);
            cost = plan.cost();
            gained = served && cost < bestCost;
        }
        plan.commit();
        if (gained) {
            keep();
        }
        run.spend(NANOS_PER_MOVE);
        plan.spend(run);
        return gained;
    }

    private void keep() {
        best = plan.sites();
        bestCost = instance.costOf(best);
        cost = bestCost;
        movesAtLastGain = moves;
    }

    /** Cools again and again. */
    private double temperature() {
        long period = (long) NodeTuning.MOVES_PER_SITE_AND_COOLING * best.length;
        return bestCost
                / best.length
                * (NodeTuning.HOTTEST + (NodeTuning.COLDEST - NodeTuning.HOTTEST) * (moves % period) / period);
    }

    /** Returns by how much the cost rose, which is infinite if the plan is left broken. */
    private double rebuild(double tolerated) {
        IntList dropped = linkedSites(1 + random.nextInt(1 + random.nextInt(NodeTuning.MOST_DROPPED)));
        IntList broken = new IntList();
        region.centreOn(dropped);
        double saved = 0;
        for (int at = 0; at < dropped.size(); at++) {
            saved += instance.cost(dropped.get(at));
            plan.drop(dropped.get(at), broken);
        }
        // One site too many may make others spare.
        region.allow(saved + tolerated + bestCost / best.length);
        while (!broken.isEmpty()) {
            int fan = broken.get(random.nextInt(broken.size()));
            broken.removeUnordered(fan);
            if (!plan.reroute(fan, region)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return region.spent - saved - dropSpare();
    }

    /** Returns bought sites that links join, also by way of fixed nodes. */
    private IntList linkedSites(int count) {
        IntList sites = new IntList();
        int node = selection.bought().get(random.nextInt(selection.bought().size()));
        sites.add(node);
        for (int step = 0; step < 6 * count && sites.size() < count; step++) {
            IntList links = selection.linksOf(node);
            node = links.isEmpty() ? node : links.get(random.nextInt(links.size()));
            if (node >= instance.fixedCount()) {
                sites.addIfAbsent(node);
                node = sites.get(random.nextInt(sites.size()));
            }
        }
        return sites;
    }

    /** Tries the sites near those just bought, and these last. Returns the cost saved. */
    private double dropSpare() {
        IntList near = new IntList();
        near.addAll(region.bought);
        IntList trials = new IntList();
        trials.addAll(region.bought);
        for (int at = 0;
                at < near.size() && at < NodeTuning.MOST_SPARE_TRIALS && trials.size() < NodeTuning.MOST_SPARE_TRIALS;
                at++) {
            IntList links = selection.linksOf(near.get(at));
            for (int link = 0; link < links.size(); link++) {
                int next = links.get(link);
                if (next >= instance.fixedCount()) {
                    trials.addIfAbsent(next);
                } else if (at < region.bought.size()) {
                    near.addIfAbsent(next);
                }
            }
        }
        double saved = 0;
        while (!trials.isEmpty()) {
            int site = trials.removeLast();
            saved += plan.dropIfSpare(site) ? instance.cost(site) : 0;
        }
        return saved;
    }

    /** The sites near the dropped ones. Those that have many of their links are cheaper, since they may mend more. */
    private final class Region implements Router.Market {
        final IntList bought = new IntList();
        double spent;
        private final long[] memberIn = new long[instance.nodeCount()];
        private final int[] sharedLinks = new int[instance.nodeCount()];
        private int mostShared;
        private double allowed;

        void centreOn(IntList dropped) {
            int size = SMALLEST_REGION << random.nextInt(1 + random.nextInt(REGION_DOUBLINGS + 1));
            IntList members = new IntList();
            IntList orphans = new IntList();
            for (int at = 0; at < dropped.size(); at++) {
                join(dropped.get(at), members);
                IntList links = selection.linksOf(dropped.get(at));
                for (int link = 0; link < links.size() && orphans.size() < SMALLEST_REGION; link++) {
                    if (!dropped.contains(links.get(link))) {
                        orphans.addIfAbsent(links.get(link));
                    }
                }
            }
            long steps = 0;
            for (int at = 0; at < members.size() && (at < dropped.size() || members.size() < size); at++) {
                steps += instance.neighbours(members.get(at)).length;
                for (int next : instance.neighbours(members.get(at))) {
                    join(next, members);
                }
            }
            mostShared = 1;
            for (int at = 0; at < orphans.size(); at++) {
                steps += instance.neighbours(orphans.get(at)).length;
                for (int next : instance.neighbours(orphans.get(at))) {
                    join(next, members);
                    mostShared = Math.max(mostShared, ++sharedLinks[next]);
                }
            }
            run.spend(2 * steps);
        }

        void allow(double most) {
            allowed = most;
            spent = 0;
            bought.clear();
        }

        @Override
        public boolean sellsNear(int node) {
            return memberIn[node] == moves;
        }

        @Override
        public double price(int site) {
            return sellsNear(site)
                    ? instance.cost(site)
                            * (1 - BLUR * random.nextDouble() - REWARD_FOR_LINKS * sharedLinks[site] / mostShared)
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public double limit() {
            return allowed - spent;
        }

        @Override
        public void buy(int site) {
            plan.buy(site);
            bought.add(site);
            spent += instance.cost(site);
        }

        private void join(int node, IntList members) {
            if (memberIn[node] != moves) {
                memberIn[node] = moves;
                sharedLinks[node] = 0;
                members.add(node);
            }
        }
    }
}
