package org.tragus.stimuli.testing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.render.HrtfSource;

/** The measured sets that tests use, each read once. */
public final class Hrtfs {
    private static final Map<String, Hrtf> READ = new ConcurrentHashMap<>();

    private Hrtfs() {}

    public static MeasuredHrtf kemar() {
        return (MeasuredHrtf) open(HrtfSource.KEMAR);
    }

    public static MeasuredHrtf hutubs(int subject) {
        return (MeasuredHrtf) open(Prerequisites.shared("data/hutubs/pp" + subject + "_HRIRs_measured.sofa")
                .toString());
    }

    public static MeasuredHrtf sofa(String name) {
        return (MeasuredHrtf)
                open(Prerequisites.shared("data/sofa/" + name + ".sofa").toString());
    }

    private static Hrtf open(String name) {
        return READ.computeIfAbsent(name, key -> HrtfSource.open(key, 48_000).hrtf());
    }
}
