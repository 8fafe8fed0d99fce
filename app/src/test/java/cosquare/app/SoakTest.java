package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.tools.Monkey;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import org.junit.jupiter.api.Test;

class SoakTest extends WindowTest {
    @Test
    void randomActionsRaiseNothingAndLeaveTheWindowWorking() throws InterruptedException {
        try (Monkey monkey = new Monkey(bench, 1)) {
            monkey.act(300);
            enter("[1 2; 0 1]");
            interact(() -> bench.document().change(bench.document().problem().with(Options.of(Relation.STAR))));
            assertThat(form()).isEqualTo("−iΔ₂");
            assertThat(monkey.faults()).isEmpty();
        }
    }
}
