package cosquare.export.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Results alone, to paste into a document. */
final class Snippet implements Composer {
    @Override
    public List<Element> alone(Chapter chapter) {
        List<Element> elements = new ArrayList<>();
        if (!chapter.title().isBlank()) {
            elements.add(new Element.Heading(chapter.heading()));
        }
        elements.addAll(UserText.paragraphs(chapter.note()));
        elements.addAll(Statements.result(chapter, DisplayArea.SNIPPET));
        return elements;
    }

    @Override
    public List<Element> together(List<Element> preface, List<Chapter> chapters) {
        return Stream.concat(preface.stream(), chapters.stream().flatMap(chapter -> alone(chapter).stream()))
                .toList();
    }
}
