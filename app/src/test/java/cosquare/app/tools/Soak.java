package cosquare.app.tools;

import cosquare.app.store.Home;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;

/** Lets the monkey loose in the real window, and prints the live heap as it goes. The arguments are a count and a seed. */
public final class Soak {
    private static final int ROUND = 500;

    private Soak() {}

    public static void main(String[] arguments) throws InterruptedException, IOException {
        int faults;
        Home home = Home.in(Files.createTempDirectory("cosquare-soak"));
        try (Studio studio = new Studio(1280, 720, home);
                Monkey monkey = new Monkey(studio.window, home, Long.parseLong(arguments[1]))) {
            for (int done = ROUND; done <= Integer.parseInt(arguments[0]); done += ROUND) {
                monkey.act(ROUND);
                monkey.checkTheDisk();
                ManagementFactory.getMemoryMXBean().gc();
                long heap =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                System.out.printf(
                        "%5d actions: %d faults, %d MB live%n",
                        done, monkey.faults().size(), heap >> 20);
            }
            monkey.faults().stream().distinct().forEach(System.out::println);
            faults = monkey.faults().size();
        }
        System.exit(faults == 0 ? 0 : 1);
    }
}
