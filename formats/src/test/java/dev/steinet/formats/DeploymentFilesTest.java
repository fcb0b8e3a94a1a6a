package dev.steinet.formats;

import static dev.steinet.formats.Plans.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steinet.Steinet;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.Range;
import dev.steinet.model.Deployment;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Device;
import dev.steinet.model.LinkTable;
import dev.steinet.model.Settings;
import dev.steinet.model.Site;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeploymentFilesTest {
    private static final String SENSORS = "id,x,y\na,0,0\nb,200,0\n";
    private static final String SITES = "id,x,y\np,100,0\nq,100,10\n";

    private final List<String> remarks = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y,cost/p,1,0,1250.5/q,2,0,0
            id;x;y;Install cost (EUR)/p;1;0;1.250,50 €/q;2;0;0,00 €
            name,Price,x,y/p,"$1,250.50",1,0/q,$0,2,0
            [{"id": "p", "x": 1, "y": 0, "cost": 1250.5}, {"id": "q", "x": 2, "y": 0, "cost": "0"}]
            """)
    void readsCostsAsPeopleWriteThem(String sites) {
        assertThat(read(SENSORS, sites, "", "").sites().orElseThrow())
                .containsExactly(new Site(at("p", 1, 0), 1250.5), new Site(at("q", 2, 0), 0));
    }

    @Test
    void saysSoWhereItFindsNoCostsOrSkipsASite() {
        Deployment deployment = read(SENSORS, "id,x,y,role/p,1,0,relay/q,2,0,existing", "", "");

        assertThat(deployment.sites().orElseThrow()).containsExactly(new Site(at("p", 1, 0), 1));
        assertThat(String.join("\n", remarks)).contains("each site costs 1", "sites:3: skipped a point marked as");
    }

    @Test
    void takesRangesFromEveryFileInTheirUnits() {
        Deployment deployment = read(
                "id,x,y,range,mountain range/a,0,0,150,Alps/b,200,0,,Jura",
                "id,x,y,Radio range (km)/p,100,0,0.07/q,100,10,300 ft",
                "id,x,y,range/e,5,5,20m",
                "");

        assertThat(deployment.linkRule().ownRanges()).isEqualTo(Map.of("a", 150.0, "p", 70.0, "q", 91.44, "e", 20.0));
        assertThat(deployment.linkRule().links(at("a", 0, 0), at("p", 100, 0))).isFalse();
        assertThat(deployment.linkRule().links(at("b", 200, 0), at("q", 110, 0)))
                .isTrue();
    }

    @Test
    void leavesRangesAloneWithoutSitesAndSaysSo() {
        assertThat(read("id,x,y,range/a,0,0,150", "", "", "").isFree()).isTrue();
        assertThat(remarks).contains("sensors: the column 'range' counts only with --sites");
    }

    @ParameterizedTest
    @ValueSource(strings = {"u,v/a,p/p,b/p,a", "a p/b p", "Survey of May/rssi;to;from/-80;p;a/-71;b;p"})
    void readsLinksEitherWayRound(String links) {
        LinkTable table = read(SENSORS, SITES, "", links).linkRule().table().orElseThrow();

        assertThat(table.size()).isEqualTo(2);
        assertThat(table.contains("p", "a") && table.contains("b", "p")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id,x,y/p,1,0/b,2,0           | ""           | ""          | sites:3: the id 'b' is also in sensors, line 3
            id,x,y/p,1,0                 | id,x,y/p,2,0 | ""          | sites:2: the id 'p' is also in existing, line 2
            ""                           | id,x,y/a,2,0 | ""          | existing:2: the id 'a' is also in sensors, line 2
            id,x,y/p,1,0/p,2,0           | ""           | ""          | sites:3: the id 'p' repeats line 2
            id,x,y,cost/p,1,0,1/q,2,0,-3 | ""           | ""          | sites:3: the cost of q must be
            id,x,y,cost/p,1,0,1/q,2,0,   | ""           | ""          | sites:3: the cost
            id,x,y,cost/p,1,0,ask        | ""           | ""          | sites:2: the cost
            id,x,y,cost a,cost b/p,1,0,1,2 | ""         | ""          | sites: the cost may be in any of
            id,x,y,range/p,1,0,0         | ""           | ""          | sites:2: the range '0' is not a positive length
            id,x,y,range/p,1,0,5 dB      | ""           | ""          | sites:2: the range '5 dB' is not a positive length
            id,lat,lon/p,1,0             | ""           | ""          | sites:2: the sites are at latitudes and longitudes
            id,x,y/pole,1,0              | ""           | u,v/a,b/a,pol | links:3: unknown id 'pol'; did you mean 'pole'?
            id,x,y/p,1,0                 | ""           | u,v/a,p/b,  | links:3: an id is empty
            id,x,y/p,1,0                 | ""           | u,v/p,p     | links:2: every row links a device to itself
            id,x,y/p,1,0                 | ""           | u,v         | links: holds no rows
            """)
    void namesTheFileAndLineOfAMistake(String sites, String existing, String links, String message) {
        assertThatThrownBy(() -> read(SENSORS, sites, existing, links))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @EnumSource(OutputFormat.class)
    void everyOutputGivesBackThePlanAndServesAsExistingRelays(OutputFormat format) {
        Deployment street = Plans.street(100);
        String text = Plans.text(format, Steinet.solve(street, Settings.defaults()));
        InputFile saved = InputFile.of("plan", new ByteArrayInputStream(text.getBytes(UTF_8)));
        SensorLayer sensors = file("sensors", "id,lat,lon/gate,0,0").sensorLayer(Range.parse("100"));

        assertThat(saved.relays(street)).containsExactly(at("pole", 0.0024, 0.0001));
        assertThat(Verification.of(street, saved).passed()).isTrue();
        assertThat(text).contains("2.5");
        assertThat(DeploymentFiles.NONE
                        .withExisting(saved)
                        .read(sensors, 2)
                        .build()
                        .existing())
                .extracting(Device::id)
                .hasSameElementsAs(format == OutputFormat.CSV ? List.of("pole") : List.of("mast", "pole"));
    }

    @Test
    void aResultThatUnderstatesItsCostIsRefused() {
        String json = Plans.text(OutputFormat.JSON, Steinet.solve(Plans.street(100), Settings.defaults()));
        Verification forged = Verification.of(Plans.street(100), file("plan", json.replace(": 2.5", ": 2")));

        assertThat(forged.passed()).isFalse();
        assertThat(forged.text()).contains("cost is not the cost of the sites listed");
    }

    @Test
    void noPlanIsNoTableOfRelays() {
        DeploymentResult none = Steinet.solve(Plans.street(60), Settings.defaults());

        assertThatThrownBy(() -> Plans.text(OutputFormat.CSV, none)).hasMessageContaining("there is no plan");
    }

    /** An empty text leaves its file out. */
    private Deployment read(String sensors, String sites, String existing, String links) {
        DeploymentFiles files = DeploymentFiles.NONE;
        files = sites.isEmpty() ? files : files.withSites(file("sites", sites));
        files = existing.isEmpty() ? files : files.withExisting(file("existing", existing));
        files = links.isEmpty() ? files : files.withLinks(file("links", links));
        return files.read(file("sensors", sensors).sensorLayer(Range.parse("120")), 2)
                .build();
    }

    /** A slash ends a line. */
    private InputFile file(String name, String text) {
        return InputFile.of(
                        name, new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)))
                .withNotes(remarks::add)
                .withWarnings(remarks::add);
    }
}
