package org.tragus.app.subject;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.tragus.app.widget.Display;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.SessionStoppedException;
import org.tragus.protocols.session.SubjectAction;
import org.tragus.protocols.session.Trial;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.RenderedTrial;

/** A person at the window. The session's thread calls this, and waits here while the person reads or decides. */
public final class WindowResponder implements Listener, AutoCloseable {
    /** From an answer to the next sound: time to see the feedback, and to be ready again. */
    private static final long SETTLING_MILLIS = 500;

    private static final long LOOKING_MILLIS = 2000;

    private static final long LEAD_IN_MILLIS = 150;

    private final Wording wording;
    private final boolean checksEars;
    private final Optional<Head> tracked;
    private final SubjectWindow window;
    private final AtomicBoolean pauseWanted = new AtomicBoolean();
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private volatile CompletableFuture<SubjectAction> wish = new CompletableFuture<>();
    private volatile boolean stopWanted;
    private volatile int wantedClip;
    private volatile boolean held;
    private volatile long unlockedNanos;
    private volatile boolean unlocked;
    private long settledNanos = System.nanoTime();
    private boolean afterPage = true;
    private TrialPage.State state = TrialPage.State.LOCKED;
    private String hint = "";
    private Optional<List<Integer>> unheard = Optional.empty();

    /** Opens the window. JavaFX must have been started. Without a {@code tracked} head, the mouse turns one. */
    public WindowResponder(
            String title, Wording wording, WindowPlacement placement, boolean checksEars, Optional<Head> tracked) {
        this.wording = wording;
        this.checksEars = checksEars;
        this.tracked = tracked;
        window = Display.await(() -> new SubjectWindow(title, wording, placement, pauseWanted, stopped::complete));
    }

    @Override
    public boolean isPerson() {
        return true;
    }

    @Override
    public Head head() {
        return tracked.orElse(window.mouseHead());
    }

    @Override
    public Optional<Supplier<Answer>> earCheck() {
        return checksEars ? Optional.of(() -> (Answer) nextAct(false)) : Optional.empty();
    }

    @Override
    public void read(String text, double leastSeconds) {
        settle();
        showText(text, Wording.Phrase.CONTINUE, leastSeconds);
    }

    @Override
    public boolean await(String text, BooleanSupplier happened) {
        hint(text);
        while (!happened.getAsBoolean()) {
            rest(20);
        }
        hint("");
        return true;
    }

    @Override
    public void announce(Question question) {
        settle();
        if (held) {
            Platform.runLater(() -> window.show(new TextPage(wording.of(Wording.Phrase.PAUSED))));
            while (held) {
                rest(20);
            }
            showText(wording.of(Wording.Phrase.READY), Wording.Phrase.CONTINUE, 0);
        } else if (pauseWanted.get()) {
            showText(wording.of(Wording.Phrase.PAUSED), Wording.Phrase.CONTINUE, 0);
        }
        wish = new CompletableFuture<>();
        stopWanted = false;
        unlocked = false;
        wantedClip = question.firstClip();
        unheard = Optional.empty();
        state = TrialPage.State.LOCKED;
        CompletableFuture.runAsync(
                        () -> {
                            window.show(page(question));
                            window.showProgress(question.progress());
                            window.mouseHead().offer(question.usesHead() && tracked.isEmpty());
                        },
                        Platform::runLater)
                .join();
        rest(question.task().silent() ? 0 : LEAD_IN_MILLIS + (afterPage ? SETTLING_MILLIS : 0));
        afterPage = false;
    }

    @Override
    public boolean hearing(int interval, boolean answerable) {
        if (wish.isDone()) {
            return false;
        }
        throwIfStopped();
        show(new TrialPage.State(true, interval, answerable, false));
        return !stopWanted;
    }

    @Override
    public int wanted(int sounding, List<Integer> stillUnheard) {
        if (!unheard.equals(Optional.of(stillUnheard))) {
            unheard = Optional.of(stillUnheard);
            Platform.runLater(() -> ((SwitchedPage) window.page()).showUnheard(stillUnheard));
        }
        return wantedClip;
    }

    @Override
    public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
        return nextAct(mayPlay);
    }

    @Override
    public void hint(String text) {
        if (!text.equals(hint)) {
            hint = text;
            Platform.runLater(() -> window.showNotice(text));
        }
    }

    @Override
    public void feedback(boolean correct) {
        String text = wording.of(correct ? Wording.Phrase.CORRECT : Wording.Phrase.WRONG);
        Platform.runLater(() -> ((ChoicePage) window.page()).showFeedback(text, correct));
    }

    @Override
    public void feedback(Direction source) {
        settledNanos = System.nanoTime() + LOOKING_MILLIS * 1_000_000;
        Platform.runLater(() -> ((PointingPage) window.page()).showFeedback(source));
    }

    /** For the experimenter, from any thread: while this is set, no further trial begins, whatever the subject does. */
    public void hold(boolean wanted) {
        held = wanted;
    }

    /** For the experimenter, from any thread: as Escape does. */
    public void stop(String reason) {
        stopped.complete(reason);
    }

    /** For the experimenter, after using another window. */
    public void takeKeyboard() {
        Platform.runLater(window::focus);
    }

    /** Shows the last page, and returns when it is dismissed in any way. */
    public void conclude(Wording.Phrase phrase) {
        try {
            settle();
            if (phrase == Wording.Phrase.END) {
                Platform.runLater(() -> window.showProgress(1));
            }
            showText(wording.of(phrase), Wording.Phrase.CLOSE, 0);
        } catch (SessionStoppedException dismissed) {
            // Escape and the window's own button do as well as the page's.
        }
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(window::close, Platform::runLater).join();
    }

    /** An answer takes the place of a wish to play that is still waiting, and never the other way round. */
    private TrialPage page(Question question) {
        TrialPage.Signals signals = new TrialPage.Signals(
                clip -> wish.complete(new SubjectAction.Play(clip)),
                clip -> wantedClip = clip,
                () -> stopWanted = true,
                response -> wish.obtrudeValue(new Answer(response, (System.nanoTime() - unlockedNanos) / 1e6)));
        return TrialPages.of(question, wording, signals, () -> head().pose().facing(), window.em());
    }

    private void show(TrialPage.State next) {
        if (next.answerable() && !unlocked) {
            unlocked = true;
            unlockedNanos = System.nanoTime();
        }
        if (!next.equals(state)) {
            state = next;
            Platform.runLater(() -> ((TrialPage) window.page()).show(next));
        }
    }

    private SubjectAction nextAct(boolean mayPlay) {
        show(new TrialPage.State(false, -1, true, mayPlay));
        SubjectAction act = awaitOrStop(wish);
        wish = new CompletableFuture<>();
        stopWanted = false;
        state = TrialPage.State.LOCKED;
        settledNanos = System.nanoTime() + SETTLING_MILLIS * 1_000_000;
        return act;
    }

    private void showText(String text, Wording.Phrase button, double leastSeconds) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> {
            window.show(new TextPage(text, wording.of(button), leastSeconds, () -> done.complete(true)));
            window.mouseHead().offer(false);
        });
        awaitOrStop(done);
        pauseWanted.set(false);
        afterPage = true;
    }

    /** An answer that came before a stop is still returned, so that it is stored. */
    private <T> T awaitOrStop(CompletableFuture<T> reply) {
        CompletableFuture.anyOf(reply, stopped).join();
        if (!reply.isDone()) {
            throwIfStopped();
        }
        return reply.join();
    }

    private void settle() {
        rest((settledNanos - System.nanoTime()) / 1_000_000);
    }

    private void rest(long millis) {
        CompletableFuture.anyOf(
                        stopped,
                        new CompletableFuture<String>()
                                .completeOnTimeout("", Math.max(0, millis), TimeUnit.MILLISECONDS))
                .join();
        throwIfStopped();
    }

    private void throwIfStopped() {
        if (stopped.isDone()) {
            throw new SessionStoppedException(stopped.join());
        }
    }
}
