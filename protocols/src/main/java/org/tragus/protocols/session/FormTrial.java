package org.tragus.protocols.session;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.protocols.task.Consent;
import org.tragus.protocols.task.Form;
import org.tragus.protocols.task.Task;

/** A {@link Form} or a {@link Consent}. It has no sound. */
public record FormTrial(int number, Run run, Task task) implements Trial {
    @Override
    public String label(Response response) {
        return task instanceof Form
                ? parts(response).stream()
                        .map(part -> part.item() + "=" + part.answer())
                        .collect(Collectors.joining("; "))
                : task.prompt().answers().get(response.only());
    }

    @Override
    public boolean accepts(Response response) {
        if (!(task instanceof Form form)) {
            return response.picks(1, 2);
        }
        return response instanceof Response.Filled filled
                && filled.answers().size() == form.fields().size()
                && IntStream.range(0, form.fields().size())
                        .allMatch(i -> form.fields()
                                .get(i)
                                .accept(filled.answers().get(i))
                                .isPresent());
    }

    @Override
    public List<ResponseItem> parts(Response response) {
        if (!(task instanceof Form form)) {
            return List.of(new ResponseItem(
                    1,
                    "consent",
                    ResponseItem.Kind.CONSENT,
                    task.prompt().question(),
                    declines(response) ? "declined" : "agreed"));
        }
        return IntStream.range(0, form.fields().size())
                .mapToObj(i -> new ResponseItem(
                        i + 1,
                        form.fields().get(i).name(),
                        ResponseItem.Kind.valueOf(form.fields().get(i).type().name()),
                        form.fields().get(i).question(),
                        ((Response.Filled) response).answers().get(i)))
                .toList();
    }

    boolean declines(Response response) {
        return task instanceof Consent && response.only() == 1;
    }
}
