package dev.steinet.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.internal.support.Budget;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearProgramTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Otherwise a jar without CLP, or a wrong name for it, would only make everything slower. */
    @Test
    void clpIsInUseExceptOnWindowsOrWhereGlopIsAskedFor() {
        boolean glop =
                System.getProperty("os.name").startsWith("Windows") || "glop".equals(System.getProperty("steinet.lp"));
        try (LinearProgram lp = LinearProgram.create()) {
            assertThat(lp).isInstanceOf(glop ? GlopProgram.class : ClpProgram.class);
        }
    }

    /** Covers a triangle's edges by its corners, and changes that in each way that a program can change. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyBackendFollowsChanges(boolean glop) {
        try (LinearProgram lp = glop ? new GlopProgram() : LinearProgram.create()) {
            for (int corner = 0; corner < 3; corner++) {
                lp.addColumn(2, 0, 1, new SparseVector());
            }
            for (int corner = 0; corner < 3; corner++) {
                lp.addRow(1, NONE, new SparseVector().add(corner, 1).add((corner + 1) % 3, 1));
            }
            assertSolution(lp, 0.5, 0.5, 0.5);
            assertThat(lp.dual(1)).isCloseTo(1, within(1e-9));

            lp.addColumn(2.5, 0, 1, new SparseVector().add(0, 1).add(1, 1).add(2, 1));
            assertSolution(lp, 0, 0, 0, 1);

            lp.removeRows(BitSet.valueOf(new long[] {0b001}));
            assertSolution(lp, 0, 0, 1, 0);

            lp.setCost(3, 1);
            assertSolution(lp, 0, 0, 0, 1);

            IntStream.range(1, 4).forEach(column -> lp.setColumnBounds(column, 0, 0));
            assertThat(lp.solve(LinearProgram.Simplex.DUAL, Budget.unlimited())).isEqualTo(Outcome.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrialLeavesTheSolutionAndASavedBasisNeedsNoStep(boolean glop) {
        try (LinearProgram lp = glop ? new GlopProgram() : LinearProgram.create()) {
            IntStream.range(0, 3).forEach(corner -> lp.addColumn(2, 0, 1, new SparseVector()));
            for (int corner = 0; corner < 3; corner++) {
                lp.addRow(1, NONE, new SparseVector().add(corner, 1).add((corner + 1) % 3, 1));
            }
            assertSolution(lp, 0.5, 0.5, 0.5);
            Optional<Basis> basis = lp.basis();

            lp.setColumnBounds(0, 0, 0);
            assertThat(lp.estimate(50, Budget.unlimited())).isCloseTo(4, within(1e-6));
            lp.setColumnBounds(1, 0, 0);
            assertThat(lp.estimate(50, Budget.unlimited())).isInfinite();
            assertThat(List.of(lp.objective(), lp.value(0))).containsExactly(3.0, 0.5);

            IntStream.range(0, 2).forEach(corner -> lp.setColumnBounds(corner, 0, 1));
            basis.ifPresent(lp::startFrom);
            assertSolution(lp, 0.5, 0.5, 0.5);
            assertThat(basis.isPresent() && lp.iterations() == 0).isEqualTo(lp instanceof ClpProgram);
        }
    }

    /** As when a web application is deployed again. */
    @Test
    void loadsInASecondClassLoader() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        for (int deployment = 0; deployment < 2; deployment++) {
            try (URLClassLoader loader =
                    new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
                Object application = loader.loadClass(Application.class.getName())
                        .getConstructor()
                        .newInstance();
                assertThat(((DoubleSupplier) application).getAsDouble()).isEqualTo(2.5 + 3);
            }
        }
    }

    /** Uses both native libraries. */
    public static final class Application implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            try (LinearProgram linear = LinearProgram.create();
                    IntegerProgram whole = new IntegerProgram("CBC")) {
                linear.addRow(5, NONE, new SparseVector().add(linear.addColumn(1, 0, 9, new SparseVector()), 2));
                linear.solve(LinearProgram.Simplex.DUAL, Budget.unlimited());
                whole.setCoefficient(whole.addRow(5, NONE), whole.addIntegerColumn(1, 0, 9), 2);
                whole.solve(Budget.unlimited());
                return linear.value(0) + whole.value(0);
            }
        }
    }

    private static void assertSolution(LinearProgram lp, double... expected) {
        assertThat(lp.solve(LinearProgram.Simplex.DUAL, Budget.unlimited())).isEqualTo(Outcome.OPTIMAL);
        assertThat(IntStream.range(0, lp.columnCount()).mapToDouble(lp::value).toArray())
                .containsExactly(expected, within(1e-9));
    }
}
