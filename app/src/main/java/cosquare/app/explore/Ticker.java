package cosquare.app.explore;

import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Reports the seconds since it was started, once a frame. */
final class Ticker extends AnimationTimer {
    private final DoubleConsumer onTick;
    private OptionalLong started = OptionalLong.empty();

    Ticker(DoubleConsumer onTick) {
        this.onTick = onTick;
    }

    @Override
    public void start() {
        started = OptionalLong.empty();
        super.start();
    }

    @Override
    public void handle(long now) {
        started = OptionalLong.of(started.orElse(now));
        onTick.accept((now - started.getAsLong()) / 1e9);
    }
}
