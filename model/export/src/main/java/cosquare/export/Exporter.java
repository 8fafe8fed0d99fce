package cosquare.export;

import cosquare.export.Choices.Choice;
import cosquare.export.latex.Escape;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One content in one format. All are listed in {@link Exporters}.
 *
 * @param name that of the format, as {@code --as} takes it
 * @param group what is exported, which the dialog asks before the format
 * @param file the name to suggest, with its extension
 */
public record Exporter(
        String name,
        Content content,
        String group,
        String label,
        String file,
        String description,
        Function<Material, Export> maker,
        Set<Choice> heeds) {
    public boolean accepts(Material material) {
        return material.contents().contains(content);
    }

    /** It may take long. */
    public Export make(Material material) {
        return maker.apply(material);
    }

    /** What to say of characters that this export cannot print. */
    public Optional<String> warning(Material material) {
        if (!file.endsWith(".tex")) {
            return Optional.empty();
        }
        String words = heeds.contains(Choice.WORDS)
                ? material.choices().title() + material.choices().note()
                : "";
        return content == Content.LESSON ? Escape.warning(words, material.lesson()) : Escape.warning(words);
    }
}
