package cosquare.views.shell;

import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.controlsfx.control.action.Action;
import org.controlsfx.tools.Duplicatable;

/** Something that the user can ask for: its name, key, icon, enabled state and effect, for every control that shows it. */
public final class Command extends Action {
    private boolean checkable;

    /** Keys are written as in "Shortcut+O", or empty for none. The help is a button's tooltip. */
    public Command(String name, String keys, String help) {
        super(name);
        setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        setLongText(
                help.isEmpty() || keys.isEmpty()
                        ? help
                        : help + " (" + getAccelerator().getDisplayText() + ")");
    }

    public Command(String name, String keys) {
        this(name, keys, "");
    }

    public Command(String name) {
        this(name, "");
    }

    /** One of several commands, ticked while a state has its value. */
    public static <T> Command choice(String name, T value, ObservableValue<T> state, Consumer<T> choose) {
        return new Command(name).ticked(state.map(value::equals), () -> choose.accept(value));
    }

    /** The shape that the stylesheet gives to this name. */
    public Command icon(String name) {
        setGraphic(new Icon(name));
        return this;
    }

    /** An entry that is being typed is accepted first. */
    public Command does(Runnable effect) {
        setEventHandler(event -> {
            Controls.commit();
            effect.run();
        });
        return this;
    }

    /** It is ticked while a state holds, whatever a control's own click made of the tick. */
    public Command ticked(ObservableValue<Boolean> state, Runnable effect) {
        checkable = true;
        state.subscribe(this::setSelected);
        return does(() -> {
            effect.run();
            setSelected(state.getValue());
        });
    }

    public Command toggles(Property<Boolean> setting) {
        return ticked(setting, () -> setting.setValue(!setting.getValue()));
    }

    public Command unless(ObservableValue<Boolean> disabled) {
        disabledProperty().bind(disabled);
        return this;
    }

    /** Does nothing while it is disabled. */
    public void run() {
        handle(new ActionEvent());
    }

    public boolean hasEffect() {
        return getEventHandler() != null;
    }

    boolean isCheckable() {
        return checkable;
    }

    /** Each control gets a copy. */
    private static final class Icon extends Region implements Duplicatable<Icon> {
        private final String name;

        Icon(String name) {
            this.name = name;
            getStyleClass().addAll("icon", name + "-icon");
        }

        @Override
        public Icon duplicate() {
            return new Icon(name);
        }
    }
}
