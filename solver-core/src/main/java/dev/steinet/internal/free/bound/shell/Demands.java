package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.IntList;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Proves how many relays a shell must hold: the most paths from a sensor inside it to one beyond, less the sensors that
 * are neither. A sensor that rounding leaves in doubt is neither. Serves one thread.
 */
final class Demands {
    private enum Side {
        BEYOND,
        BETWEEN,
        INSIDE
    }

    private final Relaxation problem;
    private final Requirements requirements;
    private final Rings rings;
    private final int terminalCount;
    private final boolean allPairs;
    private final List<List<Demand>> demandsAt;
    private final Side[] sides;
    private final IntList touched = new IntList();

    Demands(Relaxation problem) {
        this.problem = problem;
        requirements = problem.requirements();
        rings = new Rings(problem, List.of());
        terminalCount = requirements.terminals().length;
        allPairs = requirements.kind() == Requirements.Kind.UNIFORM
                || requirements.kind() == Requirements.Kind.SUBSET_UNIFORM;
        demandsAt = Stream.<List<Demand>>generate(ArrayList::new)
                .limit(problem.sensorCount())
                .toList();
        for (Demand demand : allPairs ? List.<Demand>of() : requirements.decisiveDemands()) {
            demandsAt.get(demand.u()).add(demand);
            demandsAt.get(demand.v()).add(demand);
        }
        sides = Stream.generate(() -> Side.BEYOND).limit(problem.sensorCount()).toArray(Side[]::new);
    }

    /** Returns the fewest relays in the shell, which may be 0. */
    int of(ShellShape row) {
        classify(row);
        int between = 0;
        int paths = 0;
        int terminalsNotBeyond = 0;
        for (int at = 0; at < touched.size(); at++) {
            int sensor = touched.get(at);
            between += sides[sensor] == Side.BETWEEN ? 1 : 0;
            terminalsNotBeyond += sides[sensor] != Side.BEYOND && requirements.at(sensor) > 0 ? 1 : 0;
            if (sides[sensor] == Side.INSIDE && requirements.at(sensor) > paths) {
                paths = allPairs ? requirements.max() : Math.max(paths, mostPathsBeyond(sensor));
            }
        }
        if (row.centres.length == 1 && row.hops[0] == 0 && row.holes.length == 0) {
            // A sensor needs a neighbour for each path, even to a partner that is one of them.
            paths = requirements.at(row.centres[0]);
        } else if (allPairs && terminalsNotBeyond == terminalCount) {
            paths = 0;
        }
        while (!touched.isEmpty()) {
            sides[touched.removeLast()] = Side.BEYOND;
        }
        return Math.max(0, paths - between);
    }

    private void classify(ShellShape row) {
        for (int ball = 0; ball < row.centres.length; ball++) {
            int centre = row.centres[ball];
            int radius = row.hops[ball];
            Rings.Around around = rings.around(centre, radius + 1);
            for (int at = 0; at < around.within(radius + 1); at++) {
                int sensor = around.device(at);
                if (sides[sensor] == Side.BEYOND) {
                    touched.add(sensor);
                    sides[sensor] = Side.BETWEEN;
                }
                if (sides[sensor] == Side.BETWEEN
                        && (sensor == centre || problem.mostHops(problem.distance(centre, sensor)) <= radius)) {
                    sides[sensor] = Side.INSIDE;
                }
            }
        }
        for (int hole : row.holes) {
            Rings.Around around = rings.around(hole, 1);
            for (int at = 0; at < around.within(1); at++) {
                if (sides[around.device(at)] == Side.INSIDE) {
                    sides[around.device(at)] = Side.BETWEEN;
                }
            }
        }
        for (int hole : row.holes) {
            sides[hole] = Side.BEYOND;
        }
    }

    private int mostPathsBeyond(int sensor) {
        int paths = 0;
        for (Demand demand : demandsAt.get(sensor)) {
            if (sides[demand.u() == sensor ? demand.v() : demand.u()] == Side.BEYOND) {
                paths = Math.max(paths, demand.paths());
                if (paths == requirements.at(sensor)) {
                    break;
                }
            }
        }
        return paths;
    }
}
