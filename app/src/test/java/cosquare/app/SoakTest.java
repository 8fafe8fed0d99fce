package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.tools.Monkey;
import org.junit.jupiter.api.Test;

class SoakTest extends FilesWindowTest {
    @Test
    void randomActionsRaiseNothingLoseNothingAndLeaveTheWindowWorking() throws InterruptedException {
        restart();
        try (Monkey monkey = new Monkey(window, home(), 1)) {
            monkey.act(300);
            monkey.checkTheDisk();
            enter("[1 2; 0 1]");
            assertThat(form()).isEqualTo("−iΔ₂");
            assertThat(monkey.faults()).isEmpty();
        }
    }
}
