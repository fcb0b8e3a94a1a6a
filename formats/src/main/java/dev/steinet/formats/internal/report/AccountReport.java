package dev.steinet.formats.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.steinet.formats.internal.json.Json;
import dev.steinet.formats.internal.json.SndpJson;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Device;
import dev.steinet.model.RelayAccount;
import dev.steinet.model.RelayAccount.Component;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What {@code verify --accounting} found, for people and as JSON. */
public record AccountReport(List<Device> sensors, List<Device> relays, RelayAccount account) {
    private static final int MOST_ROWS = 20;
    private static final String ROW = "%-12s %7s %8s  %-15s %8s %10s\n";

    /** Lists the components that come closest to their allowance. */
    public String text() {
        List<Component> components = account.components();
        StringBuilder text = new StringBuilder(Summary.line(
                "Accounting",
                "c(J) = " + rounded(account.cost()) + ", within rho " + rounded(account.rho()) + " times "
                        + Text.count(relays.size(), "relay") + " = " + rounded(account.allowance()) + ", in "
                        + Text.count(components.size(), "component")));
        if (!components.isEmpty()) {
            text.append(
                    String.format(Locale.ROOT, ROW, "Around", "relays", "sensors", "replaced by", "cost", "allowed"));
        }
        components.stream()
                .sorted(Comparator.comparingDouble(part -> -part.cost() / part.allowance()))
                .limit(MOST_ROWS)
                .forEach(part -> text.append(String.format(
                        Locale.ROOT,
                        ROW,
                        Text.printable(relays.get(part.relays().get(0)).id()),
                        part.relays().size(),
                        part.sensors().size(),
                        Text.kebab(part.construction()),
                        rounded(part.cost()),
                        rounded(part.allowance()))));
        if (components.size() > MOST_ROWS) {
            text.append(Summary.line(
                    "", "and " + (components.size() - MOST_ROWS) + " more with no less to spare; --json lists all"));
        }
        return text.toString();
    }

    /** Writes into the open object {@code accounting}. */
    public void writeFields(JsonGenerator json) throws IOException {
        Json.number(json, "delta", account.delta());
        Json.number(json, "rho", account.rho());
        Json.number(json, "cost", account.cost());
        Json.number(json, "allowance", account.allowance());
        json.writeArrayFieldStart("components");
        List<String> sensorIds = sensors.stream().map(Device::id).toList();
        for (Component part : account.components()) {
            json.writeStartObject();
            json.writeStringField("construction", Text.kebab(part.construction()));
            Json.number(json, "cost", part.cost());
            Json.number(json, "allowance", part.allowance());
            Json.strings(json, "relays", ids(relays, part.relays()));
            Json.strings(json, "sensors", ids(sensors, part.sensors()));
            Json.strings(json, "joined", ids(sensors, part.joined()));
            SndpJson.edges(json, part.edges(), sensorIds);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<String> ids(List<Device> devices, List<Integer> chosen) {
        return chosen.stream().map(at -> devices.get(at).id()).toList();
    }

    private static String rounded(double value) {
        return Text.rounded(value, 6);
    }
}
