package org.tragus.app.subject;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.SessionStopped;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.render.Sequence;

/** A person at the window. The session's thread calls this, and waits here while the person reads or decides. */
public final class WindowListener implements Listener, AutoCloseable {
    /** From an answer to the next sound: time to see the feedback, and to be ready again. */
    private static final long SETTLING_MILLIS = 500;

    private static final long LEAD_IN_MILLIS = 150;

    private final Wording wording;
    private final boolean checksEars;
    private final SubjectWindow window;
    private final AtomicBoolean pauseWanted = new AtomicBoolean();
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private long answeredNanos = System.nanoTime();
    private boolean afterPage = true;
    private int lit = -1;

    /** Opens the window. JavaFX must have been started. */
    public WindowListener(String title, Wording wording, boolean fullScreen, boolean checksEars) {
        this.wording = wording;
        this.checksEars = checksEars;
        window = CompletableFuture.supplyAsync(
                        () -> new SubjectWindow(title, wording, fullScreen, pauseWanted, stopped::complete),
                        Platform::runLater)
                .join();
    }

    @Override
    public Optional<Supplier<Answer>> earCheck() {
        return checksEars ? Optional.of(this::awaitChoice) : Optional.empty();
    }

    @Override
    public void read(String text, double leastSeconds) {
        settle();
        showText(text, Wording.Phrase.CONTINUE, leastSeconds);
    }

    @Override
    public void announce(Prompt prompt, double progress) {
        settle();
        if (pauseWanted.get()) {
            showText(wording.of(Wording.Phrase.PAUSED), Wording.Phrase.CONTINUE, 0);
        }
        Platform.runLater(() -> {
            window.show(new ChoicePage(prompt));
            window.showProgress(progress);
        });
        rest(LEAD_IN_MILLIS + (afterPage ? SETTLING_MILLIS : 0));
        afterPage = false;
    }

    @Override
    public void hearing(int interval) {
        throwIfStopped();
        if (interval != lit) {
            lit = interval;
            Platform.runLater(() -> window.page().light(interval));
        }
    }

    @Override
    public Answer choose(Trial.Choice trial, Sequence heard) {
        return awaitChoice();
    }

    @Override
    public Answer select(Trial.Selection trial, IntConsumer play) {
        Task.Selection task = trial.task();
        int options = trial.options().size();
        Platform.runLater(() -> window.show(new SelectionPage(task, options, wording)));
        long shown = System.nanoTime();
        while (true) {
            SelectionPage.Wish wish = await(taker -> ((SelectionPage) window.page()).await(taker));
            if (wish instanceof SelectionPage.Wish.Done done) {
                return new Answer(done.chosen(), millisSince(shown));
            }
            play.accept(((SelectionPage.Wish.Play) wish).option());
        }
    }

    @Override
    public void feedback(boolean correct) {
        String text = wording.of(correct ? Wording.Phrase.CORRECT : Wording.Phrase.WRONG);
        Platform.runLater(() -> ((ChoicePage) window.page()).showFeedback(text, correct));
    }

    /** Shows the last page, and returns when it is dismissed in any way. */
    public void conclude(boolean finished) {
        try {
            settle();
            if (finished) {
                Platform.runLater(() -> window.showProgress(1));
            }
            showText(wording.of(finished ? Wording.Phrase.END : Wording.Phrase.FAULT), Wording.Phrase.CLOSE, 0);
        } catch (SessionStopped dismissed) {
            // Escape and the window's own button do as well as the page's.
        }
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(window::close, Platform::runLater).join();
    }

    private void showText(String text, Wording.Phrase button, double leastSeconds) {
        this.<Boolean>await(
                taker -> window.show(new TextPage(text, wording.of(button), leastSeconds, () -> taker.accept(true))));
        pauseWanted.set(false);
        afterPage = true;
    }

    private Answer awaitChoice() {
        Answer answer = await(taker -> {
            long unlocked = System.nanoTime();
            ((ChoicePage) window.page()).unlock(response -> taker.accept(new Answer(response, millisSince(unlocked))));
        });
        answeredNanos = System.nanoTime();
        lit = -1;
        return answer;
    }

    /** Asks on the FX thread and waits. An answer that came before a stop is still returned, so that it is stored. */
    private <T> T await(Consumer<Consumer<T>> ask) {
        CompletableFuture<T> reply = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                ask.accept(reply::complete);
            } catch (RuntimeException e) {
                reply.completeExceptionally(e);
            }
        });
        CompletableFuture.anyOf(reply, stopped).join();
        if (!reply.isDone()) {
            throwIfStopped();
        }
        return reply.join();
    }

    private void settle() {
        rest(SETTLING_MILLIS - (long) millisSince(answeredNanos));
    }

    private void rest(long millis) {
        stopped.copy()
                .completeOnTimeout("", Math.max(0, millis), TimeUnit.MILLISECONDS)
                .join();
        throwIfStopped();
    }

    private void throwIfStopped() {
        if (stopped.isDone()) {
            throw new SessionStopped(stopped.join());
        }
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
