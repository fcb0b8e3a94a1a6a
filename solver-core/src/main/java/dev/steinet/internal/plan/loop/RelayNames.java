package dev.steinet.internal.plan.loop;

import dev.steinet.model.Device;
import dev.steinet.space.Position;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ids for relays that stand on no site. */
public final class RelayNames {

    private RelayNames() {}

    /** Numbers relays after "r", or as many of them as it takes for their ids to differ from the others'. */
    public static List<Device> numbered(List<Position> positions, List<Device> others) {
        Set<String> taken = others.stream()
                .map(Device::id)
                .filter(id -> id.startsWith("r"))
                .map(id -> id.replaceFirst("[0-9]+$", ""))
                .collect(Collectors.toSet());
        String prefix = Stream.iterate("r", shorter -> shorter + "r")
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, positions.size())
                .mapToObj(index -> new Device(prefix + (index + 1), positions.get(index)))
                .toList();
    }
}
