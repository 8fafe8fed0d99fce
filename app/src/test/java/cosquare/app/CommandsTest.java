package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.command.Commands;
import cosquare.views.shell.Command;
import cosquare.views.shell.Finder;
import cosquare.views.theme.Theme;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.controlsfx.control.action.ActionGroup;
import org.junit.jupiter.api.Test;

class CommandsTest extends FilesWindowTest {
    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(CommandsTest::leaves)
                : Stream.of(item).filter(leaf -> !(leaf instanceof SeparatorMenuItem));
    }

    @Test
    void everyCommandIsInTheMenuBarOnceAndDoesSomething() throws IllegalAccessException {
        List<Command> listed = fx(app.commands()::listed).stream()
                .map(Finder.ListedCommand::command)
                .toList();
        for (Field field : Commands.class.getFields()) {
            if (field.get(app.commands()) instanceof Command command) {
                assertThat(listed).as(field.getName()).containsOnlyOnce(command);
            } else if (field.get(app.commands()) instanceof ActionGroup group && !group.isDisabled()) {
                assertThat(group.getActions()).as(field.getName()).isNotEmpty();
            }
        }
        assertThat(listed).allMatch(Command::hasEffect);
        assertThat(fx(() -> ((MenuBar) node(".menu-bar"))
                        .getMenus().stream()
                                .flatMap(CommandsTest::leaves)
                                .map(MenuItem::getText)
                                .toList()))
                .isEqualTo(listed.stream().map(Command::getText).toList());
    }

    @Test
    void noTwoShareAKeyAndTheListOfKeysHasThemAll() {
        List<String> keys = fx(app.commands()::listed).stream()
                .map(Finder.ListedCommand::keys)
                .filter(key -> !key.isEmpty())
                .toList();
        assertThat(keys).hasSizeGreaterThan(30).doesNotHaveDuplicates();
        rightClickOn("#editor");
        push(KeyCode.ESCAPE);
        assertThat(fx(() -> app.stage().getScene().getAccelerators().keySet().stream()
                        .map(KeyCombination::getDisplayText)
                        .toList()))
                .containsAll(keys);
        push(KeyCode.F1);
        assertThat(fx(() -> app.shell().lookupAll(".keys .label").stream()
                        .map(label -> ((Label) label).getText())
                        .toList()))
                .containsAll(keys);
    }

    @Test
    void aCommandIsFoundByItsWordsAndRun() {
        push(KeyCode.SHORTCUT, KeyCode.K);
        typeText("dark theme");
        push(KeyCode.ENTER);
        assertThat(app.appearance().theme().get()).isEqualTo(Theme.DARK);
        assertThat(fx(app.shell()::isCovered)).isFalse();
    }

    @Test
    void aChoiceStaysTickedWhenItIsChosenAgain() {
        clickOn("#relation-0");
        assertThat(((ToggleButton) node("#relation-0")).isSelected()).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.T);
        assertThat(((ToggleButton) node("#relation-0")).isSelected()).isFalse();
        assertThat(((CheckMenuItem) menu("Matrix", "Relation", "Congruence")).isSelected())
                .isTrue();
    }
}
