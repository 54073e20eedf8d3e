package org.tragus.protocols.task;

import java.util.List;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/**
 * One kind of response: how it is validated, stored, shown in results and simulated. The subject's window has a view for
 * each class that implements this.
 *
 * @param <R> the answer as Java holds it, such as an index or a direction
 */
public interface ResponseFormat<R> {
    /** The code is stored, so a released format must never change it. */
    Response encode(R answer);

    /** The reverse of {@link #encode}. It throws {@link IllegalArgumentException} for a code that it cannot read. */
    R decode(Response response);

    boolean isValid(R answer, TrialStimuli trial);

    /** The answer as it appears in the column {@code response} of results. */
    String label(R answer, TrialStimuli trial);

    /** The pieces of an answer that has several. Each is a row in the export of ratings, comparisons or forms. */
    List<ResponseItem> items(R answer, TrialStimuli trial);

    /** A valid answer for a simulated listener, made from the subject's judgements or simply drawn at random. */
    R simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random);

    default boolean accepts(Response response, TrialStimuli trial) {
        try {
            return isValid(decode(response), trial);
        } catch (IllegalArgumentException | BadInputException unreadable) {
            return false;
        }
    }

    default String labelOf(Response response, TrialStimuli trial) {
        return label(decode(response), trial);
    }

    default List<ResponseItem> itemsOf(Response response, TrialStimuli trial) {
        return items(decode(response), trial);
    }

    default Response simulatedResponse(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return encode(simulate(trial, subject, random));
    }
}
