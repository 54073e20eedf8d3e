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
import org.tragus.app.subject.view.PageContext;
import org.tragus.app.subject.view.ResponseViews;
import org.tragus.app.subject.view.TrialPage;
import org.tragus.app.widget.Display;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.RenderedTrial;

/** A person at the window. The session's thread calls this, and waits here while the person reads or decides. */
public final class WindowResponder implements Listener, AutoCloseable {
    /** The time from an answer to the next sound, in which to see the feedback and get ready. */
    private static final long SETTLING_MILLIS = 500;

    private static final long SOURCE_FEEDBACK_MILLIS = 2000;

    private static final long LEAD_IN_MILLIS = 150;

    private final Wording wording;
    private final boolean checksHeadphones;
    private final Optional<Head> tracked;
    private final SubjectWindow window;
    private final AtomicBoolean pauseWanted = new AtomicBoolean();
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private volatile CompletableFuture<SubjectAction> pendingAction = new CompletableFuture<>();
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
            String title,
            Wording wording,
            WindowPlacement placement,
            boolean checksHeadphones,
            Optional<Head> tracked) {
        this.wording = wording;
        this.checksHeadphones = checksHeadphones;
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
    public Optional<Supplier<Answer>> headphoneCheckAnswers() {
        return checksHeadphones ? Optional.of(() -> (Answer) awaitAction(false)) : Optional.empty();
    }

    @Override
    public void read(String text, double minSeconds) {
        settle();
        showText(text, Wording.Phrase.CONTINUE, minSeconds);
    }

    @Override
    public boolean await(String text, BooleanSupplier happened) {
        hint(text);
        while (!happened.getAsBoolean()) {
            sleep(20);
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
                sleep(20);
            }
            showText(wording.of(Wording.Phrase.READY), Wording.Phrase.CONTINUE, 0);
        } else if (pauseWanted.get()) {
            showText(wording.of(Wording.Phrase.PAUSED), Wording.Phrase.CONTINUE, 0);
        }
        pendingAction = new CompletableFuture<>();
        stopWanted = false;
        unlocked = false;
        wantedClip = question.firstClip();
        unheard = Optional.empty();
        state = TrialPage.State.LOCKED;
        CompletableFuture.runAsync(
                        () -> {
                            window.show(page(question));
                            window.showProgress(question.progress());
                            window.mouseHead().reset(question.usesHead() && tracked.isEmpty());
                        },
                        Platform::runLater)
                .join();
        sleep(question.task().isSilent() ? 0 : LEAD_IN_MILLIS + (afterPage ? SETTLING_MILLIS : 0));
        afterPage = false;
    }

    @Override
    public boolean keepPlaying(int interval, boolean answerable) {
        if (pendingAction.isDone()) {
            return false;
        }
        throwIfStopped();
        show(new TrialPage.State(true, interval, answerable, false));
        return !stopWanted;
    }

    @Override
    public int wantedClip(int sounding, List<Integer> stillUnheard) {
        if (!unheard.equals(Optional.of(stillUnheard))) {
            unheard = Optional.of(stillUnheard);
            Platform.runLater(() -> window.trialPage().showUnheard(stillUnheard));
        }
        return wantedClip;
    }

    @Override
    public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
        return awaitAction(mayPlay);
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

        Platform.runLater(() -> window.trialPage().showFeedback(correct));
    }

    @Override
    public void feedback(Direction source) {
        settledNanos = System.nanoTime() + SOURCE_FEEDBACK_MILLIS * 1_000_000;
        Platform.runLater(() -> window.trialPage().showFeedback(source));
    }

    /** While the experimenter holds the session no further trial begins, whatever the subject does. Any thread may call this. */
    public void hold(boolean wanted) {
        held = wanted;
    }

    /** Stops the session for the experimenter, as Escape does. Any thread may call this. */
    public void stop(String reason) {
        stopped.complete(reason);
    }

    /** Takes the keyboard back after the experimenter has used another window. */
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
            // Escape or closing the window dismisses the page too.
        }
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(window::close, Platform::runLater).join();
    }

    /** An answer takes the place of a request to play that is still waiting, and never the other way round. */
    private TrialPage<?> page(Question question) {
        PageContext.Actions actions = new PageContext.Actions(
                clip -> pendingAction.complete(new SubjectAction.Play(clip)),
                clip -> wantedClip = clip,
                () -> stopWanted = true,
                response ->
                        pendingAction.obtrudeValue(new Answer(response, (System.nanoTime() - unlockedNanos) / 1e6)));
        return ResponseViews.page(
                new PageContext(question, wording, actions, () -> head().pose().facing(), window.em()));
    }

    private void show(TrialPage.State next) {
        if (next.answerable() && !unlocked) {
            unlocked = true;
            unlockedNanos = System.nanoTime();
        }
        if (!next.equals(state)) {
            state = next;
            Platform.runLater(() -> window.trialPage().show(next));
        }
    }

    private SubjectAction awaitAction(boolean mayPlay) {
        show(new TrialPage.State(false, -1, true, mayPlay));
        SubjectAction act = awaitOrStop(pendingAction);
        pendingAction = new CompletableFuture<>();
        stopWanted = false;
        state = TrialPage.State.LOCKED;
        settledNanos = System.nanoTime() + SETTLING_MILLIS * 1_000_000;
        return act;
    }

    private void showText(String text, Wording.Phrase button, double minSeconds) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> {
            window.show(new TextPage(text, wording.of(button), minSeconds, () -> done.complete(true)));
            window.mouseHead().reset(false);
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
        sleep((settledNanos - System.nanoTime()) / 1_000_000);
    }

    private void sleep(long millis) {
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
