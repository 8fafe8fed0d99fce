package cosquare.app.explore;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Reports the seconds since it was started, once a frame. */
final class Ticker extends AnimationTimer {
    private final DoubleConsumer onTick;
    private long started;

    Ticker(DoubleConsumer onTick) {
        this.onTick = onTick;
    }

    @Override
    public void start() {
        started = 0;
        super.start();
    }

    @Override
    public void handle(long now) {
        started = started == 0 ? now : started;
        onTick.accept((now - started) / 1e9);
    }
}
