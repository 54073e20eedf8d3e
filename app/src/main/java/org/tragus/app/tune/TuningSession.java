package org.tragus.app.tune;

import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.Messages;
import org.tragus.app.widget.Display;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.input.BadInputException;

/** Opens the booth and the tuning window, and keeps them until the window is closed. */
public record TuningSession(TuningDraft draft, TuneWindow.Setup setup, Booth.Devices devices, Rig rig) {
    /** Music is louder at times than on average. */
    private static final double LEAST_HEADROOM_DB = 10;

    public static final double USUAL_LEVEL_DBFS = -35;

    public void run(Messages messages) {
        BadInputException.require(
                setup.levelDbfs() <= rig.levelDbfs() - LEAST_HEADROOM_DB,
                "the level must lie {} dB below this machine's ceiling of {}; use --level {} or less",
                LEAST_HEADROOM_DB,
                rig.inWords(rig.levelDbfs()),
                Math.floor(rig.levelDbfs() - LEAST_HEADROOM_DB));
        TuningInputs material = TuningInputs.of(draft, messages);
        try (Booth booth = new Booth(
                devices,
                new Booth.Use(material.programme().sampleRateHz(), rig, true, true, true),
                Display.start(),
                messages)) {
            Display.await(() -> new TuneWindow(draft.tuning(), material, setup, booth))
                    .awaitClosing();
        }
        messages.say("The tuning is kept in " + setup.draft() + ", and opens again as it was left.");
    }
}
