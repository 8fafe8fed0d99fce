package cosquare.scene.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The closed forms of small matrices are short enough to be shown. */
class ClosedFormTest {
    private static Decomposition solve(int order, boolean complex, Relation relation, long seed) {
        return Engine.decompose(Entries.of(Forms.small(order, complex, new Random(seed))), Options.of(relation));
    }

    @Property(tries = 300, seed = "1")
    void everyMatrixOfOrderTwoIsWrittenExactly(@ForAll long seed, @ForAll boolean complex, @ForAll Relation relation) {
        Decomposition form = solve(2, complex, relation, seed);
        assertThat(Blocks.isExact(form.blocks()))
                .as("the form of %s", form.matrix())
                .isTrue();
        assertThat(RootNames.isExact(form.transform()))
                .as("S of %s", form.matrix())
                .isTrue();
    }

    @Property(tries = 60, seed = "2")
    void soIsEveryRealMatrixOfOrderThree(@ForAll long seed, @ForAll Relation relation) {
        Decomposition form = solve(3, false, relation, seed);
        assertThat(RootNames.isExact(form.transform()))
                .as("S of %s", form.matrix())
                .isTrue();
    }
}
