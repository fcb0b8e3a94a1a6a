package dev.steinet.internal.free.bound.shell;

import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.support.IntList;

/** Finds the spots that lie in a shell. Serves one thread. */
final class Incidence {
    private final Rings rings;
    private final int sensorCount;
    private final Effort effort;
    private final int[] inBall;
    private final int[] listed;
    private final IntList members = new IntList();
    private int stamp;

    Incidence(Rings rings, int sensorCount, Effort effort) {
        this.effort = effort;
        this.rings = rings;
        this.sensorCount = sensorCount;
        inBall = new int[rings.deviceCount()];
        listed = new int[rings.deviceCount()];
    }

    int[] spotsIn(ShellShape row) {
        stamp++;
        members.clear();
        for (int ball = 0; ball < row.centres.length; ball++) {
            mark(row.centres[ball], row.hops[ball], stamp);
        }
        for (int hole : row.holes) {
            mark(hole, 1, 0);
        }
        for (int ball = 0; ball < row.centres.length; ball++) {
            Rings.Around around = rings.around(row.centres[ball], row.hops[ball] + 1);
            for (int at = around.within(row.hops[ball] + 1) - 1; at >= 0; at--) {
                int device = around.device(at);
                if (device >= sensorCount && inBall[device] != stamp && listed[device] != stamp) {
                    listed[device] = stamp;
                    members.add(device - sensorCount);
                }
            }
        }
        return members.toArray();
    }

    private void mark(int sensor, int hops, int value) {
        Rings.Around around = rings.around(sensor, hops + 1);
        effort.add(50 + 4L * around.within(hops + 1));
        for (int at = around.within(hops) - 1; at >= 0; at--) {
            inBall[around.device(at)] = value;
        }
    }
}
