package cosquare.export.latex;

import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.Map;

/** A document that is composed but not yet written. The preview typesets the same elements that the source holds. */
public record Manuscript(Layout layout, Sentence title, List<Element> elements) {
    public enum Layout {
        /** To paste into a document that loads amsmath and amssymb. */
        SNIPPET,
        ARTICLE,
        BEAMER
    }

    public Manuscript {
        elements = List.copyOf(elements);
    }

    /** The source, in ASCII. */
    public String latex() {
        SourceWriter writer = new SourceWriter(layout);
        String body = writer.write(elements);
        if (layout == Layout.SNIPPET) {
            return Escape.definitions(body) + body;
        }
        String heading = Escape.sentence(title);
        String macros = Template.read("macros.tex") + Escape.definitions(heading + body);
        return Template.fill(
                layout == Layout.ARTICLE ? "article.tex" : "beamer.tex",
                Map.of("title", heading, "macros", macros, "styles", writer.styles(), "body", body));
    }
}
