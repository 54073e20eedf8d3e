package org.tragus.app.tune;

import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.Messages;
import org.tragus.app.widget.Display;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.input.BadInputException;

/** Opens the devices and the tuning window, and holds the devices until the window is closed. */
public record TuningSession(TuningDraft draft, TuneWindow.Setup setup, Booth.Devices devices, Rig rig) {
    /** Music's short-term level rises above its RMS level, so the RMS level must lie this far below the ceiling. */
    private static final double MIN_HEADROOM_DB = 10;

    public static final double DEFAULT_LEVEL_DBFS = -35;

    public void run(Messages messages) {
        BadInputException.require(
                setup.levelDbfs() <= rig.levelDbfs() - MIN_HEADROOM_DB,
                "the level must lie {} dB below this machine's ceiling of {}; use --level {} or less",
                MIN_HEADROOM_DB,
                rig.inWords(rig.levelDbfs()),
                Math.floor(rig.levelDbfs() - MIN_HEADROOM_DB));
        TuningInputs inputs = TuningInputs.of(draft, messages);
        try (Booth booth = new Booth(
                devices,
                new Booth.Requirements(inputs.programme().sampleRateHz(), rig, true, true, true),
                Display.start(),
                messages)) {
            Display.await(() -> new TuneWindow(draft.tuning(), inputs, setup, booth))
                    .awaitClosing();
        }
        messages.say("The tuning is kept in " + setup.draft() + ", and opens again as it was left.");
    }
}
