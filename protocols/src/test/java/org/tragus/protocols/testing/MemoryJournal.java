package org.tragus.protocols.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;

/** A journal that also writes down the order in which things happen. */
public final class MemoryJournal implements Journal, Journal.Reader {
    public final List<String> log = new ArrayList<>();
    public final List<Entry> entries = new ArrayList<>();
    private final List<Stored> stored = new ArrayList<>();
    private final Map<Integer, Integer> tooLoud = new HashMap<>();
    private final List<Played> played = new ArrayList<>();

    @Override
    public Journal.Reader stored() {
        return this;
    }

    @Override
    public List<Stored> trials() {
        return List.copyOf(stored);
    }

    @Override
    public List<Played.TrackedPlay> plays(int trial) {
        return played.get(trial - 1).plays();
    }

    @Override
    public void record(Entry entry) {
        entries.add(entry);
        add(
                entry.trial(),
                Optional.of(entry.answer().response()),
                entry.outcome().correct(),
                entry.played());
        log.add("store");
    }

    @Override
    public void recordSpoilt(Trial trial, Played heard, String reason) {
        add(trial, Optional.empty(), Optional.empty(), heard);
        log.add("spoilt: " + reason);
    }

    @Override
    public void recordTooLoud(Trial trial, String reason) {
        tooLoud.put(trial.run().number(), trial.number() - 1);
        log.add("too-loud: " + reason);
    }

    @Override
    public Map<Integer, Integer> tooLoudRuns() {
        return Map.copyOf(tooLoud);
    }

    @Override
    public void note(String kind, String detail) {
        log.add(kind + ": " + detail);
    }

    @Override
    public void finish() {
        log.add("finish");
    }

    private void add(Trial trial, Optional<Response> response, Optional<Boolean> correct, Played heard) {

        stored.add(new Stored(response, trial.value(), correct, heard.audioSha256(), Optional.empty()));
        played.add(heard);
    }
}
