package org.tragus.protocols.task.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** An answer for each field, which is empty for one that was left open. It is stored URL-encoded, after "filled". */
public record FormFormat(List<FormField> fields) implements ResponseFormat<List<String>> {
    private static final String TAG = "filled";

    /** Encodes the answers of a form whose fields are not known, as when stored text is redacted. */
    public static Response responseOf(List<String> answers) {
        return Response.tagged(TAG, answers.stream().map(answer -> URLEncoder.encode(answer, UTF_8)));
    }

    @Override
    public Response encode(List<String> answers) {
        return responseOf(answers);
    }

    @Override
    public List<String> decode(Response response) {
        return response.wordsAfter(TAG)
                .map(answer -> URLDecoder.decode(answer, UTF_8))
                .toList();
    }

    @Override
    public boolean isValid(List<String> answers, TrialStimuli trial) {
        return answers.size() == fields.size()
                && IntStream.range(0, fields.size())
                        .allMatch(i -> fields.get(i).accept(answers.get(i)).isPresent());
    }

    @Override
    public String label(List<String> answers, TrialStimuli trial) {
        return items(answers, trial).stream()
                .map(item -> item.item() + "=" + item.answer())
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<ResponseItem> items(List<String> answers, TrialStimuli trial) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> {
                    FormField field = fields.get(i);
                    ResponseItem.Kind kind =
                            ResponseItem.Kind.valueOf(field.type().name());
                    return new ResponseItem(i + 1, field.name(), kind, field.question(), answers.get(i));
                })
                .toList();
    }

    @Override
    public List<String> simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return fields.stream().map(field -> field.randomAnswer(random)).toList();
    }
}
