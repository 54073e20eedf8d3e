package org.tragus.app.subject.view;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import javafx.beans.binding.DoubleExpression;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.tragus.protocols.plan.Wording;

/** A head with a scale around it, to point on. It shows no pointer until it is touched, since one would bias the answer. */
final class Dial {
    private static final Color INK = Color.web("#1f2a33");
    private static final Color FAINT = Color.web("#5b6873");
    private static final Color ACCENT = Color.web("#1f6396");
    private static final Color SOURCE = Color.web("#f2b33d");
    private static final double RADIUS_EM = 6.6;
    private static final double HALF_HEIGHT_EM = 8.5;

    /** From above the angle is the azimuth, with the nose up the screen. From the side it is the elevation, with the nose to the right. */
    enum View {
        TOP,
        SIDE
    }

    private final Canvas canvas = new Canvas();
    private final View view;
    private final Wording wording;
    private final DoubleExpression em;
    private final Runnable changed;
    private OptionalDouble angle = OptionalDouble.empty();
    private OptionalDouble source = OptionalDouble.empty();
    private boolean locked;

    Dial(View view, Wording wording, DoubleExpression em, Runnable changed) {
        this.view = view;
        this.wording = wording;
        this.em = em;
        this.changed = changed;
        canvas.getStyleClass().add(view == View.TOP ? "top-view" : "side-view");
        canvas.widthProperty().bind(em.multiply(view == View.TOP ? 22 : 12));
        canvas.heightProperty().bind(em.multiply(2 * HALF_HEIGHT_EM));
        canvas.heightProperty().addListener(resized -> draw());
        canvas.widthProperty().addListener(resized -> draw());
        canvas.setOnMousePressed(this::touch);
        canvas.setOnMouseDragged(this::touch);
        draw();
    }

    Canvas node() {
        return canvas;
    }

    OptionalDouble angle() {
        return angle;
    }

    /** Moves the pointer for a key. The first key puts it at a random place, with all directions equally likely. */
    void nudge(double degrees) {
        double random = 2 * ThreadLocalRandom.current().nextDouble() - 1;
        set(
                angle.isPresent()
                        ? angle.getAsDouble() + degrees
                        : Math.rint(view == View.TOP ? 180 * random : Math.toDegrees(Math.asin(random))));
    }

    void set(double degrees) {
        if (!locked) {
            angle = OptionalDouble.of(
                    view == View.TOP ? Math.IEEEremainder(degrees, 360) : Math.max(-90, Math.min(90, degrees)));
            draw();
            changed.run();
        }
    }

    void lock() {
        locked = true;
    }

    void showSource(double degrees) {
        source = OptionalDouble.of(degrees);
        draw();
    }

    private void touch(MouseEvent event) {
        double right = event.getX() - x(0, 0);
        double up = y(0, 0) - event.getY();
        if (Math.hypot(right, up) > 0.5 * em.get()) {
            set(Math.rint(
                    Math.toDegrees(view == View.TOP ? Math.atan2(-right, up) : Math.atan2(up, Math.max(0, right)))));
        }
    }

    private double x(double degrees, double radiusEm) {
        double radians = Math.toRadians(degrees);
        return em.get() * (view == View.TOP ? 11 - radiusEm * Math.sin(radians) : 2.5 + radiusEm * Math.cos(radians));
    }

    private double y(double degrees, double radiusEm) {
        double radians = Math.toRadians(degrees);
        return em.get() * (HALF_HEIGHT_EM - radiusEm * (view == View.TOP ? Math.cos(radians) : Math.sin(radians)));
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        drawScale(pen);
        source.ifPresent(degrees -> dot(pen, degrees, RADIUS_EM, 0.65, SOURCE));
        angle.ifPresent(degrees -> {
            line(pen, degrees, 0, RADIUS_EM, 0.1, ACCENT);
            dot(pen, degrees, RADIUS_EM, 0.35, ACCENT);
        });
        drawHead(pen);
    }

    private void drawScale(GraphicsContext pen) {
        double radius = RADIUS_EM * em.get();
        pen.setFill(Color.WHITE);
        pen.fillArc(
                x(0, 0) - radius,
                y(0, 0) - radius,
                2 * radius,
                2 * radius,
                -90,
                view == View.TOP ? 360 : 180,
                ArcType.CHORD);
        int end = view == View.TOP ? 180 : 90;
        pen.setFont(Font.font(0.5 * em.get()));
        pen.setFill(FAINT);
        for (int degrees = view == View.TOP ? -175 : -90; degrees <= end; degrees += 5) {
            line(
                    pen,
                    degrees,
                    RADIUS_EM - (degrees % 30 == 0 ? 0.45 : degrees % 10 == 0 ? 0.28 : 0.15),
                    RADIUS_EM,
                    0.04,
                    FAINT);
            if (degrees % 30 == 0 && degrees % 90 != 0) {
                pen.fillText(Math.abs(degrees) + "\u00b0", x(degrees, RADIUS_EM + 0.95), y(degrees, RADIUS_EM + 0.8));
            }
        }
        pen.setFont(Font.font(0.7 * em.get()));
        pen.setFill(INK);
        Map<Integer, Wording.Phrase> words = view == View.TOP
                ? Map.of(
                        0,
                        Wording.Phrase.FRONT,
                        90,
                        Wording.Phrase.LEFT,
                        180,
                        Wording.Phrase.BACK,
                        -90,
                        Wording.Phrase.RIGHT)
                : Map.of(90, Wording.Phrase.UP, -90, Wording.Phrase.DOWN);
        words.forEach((degrees, word) -> pen.fillText(
                wording.of(word), x(degrees, RADIUS_EM + 2.4), y(degrees, RADIUS_EM + 1.15), 3.6 * em.get()));
    }

    private void drawHead(GraphicsContext pen) {
        Color skin = Color.web("#aab4bd");
        pen.setFill(skin);
        pen.fillPolygon(
                new double[] {x(0, 1.55), x(22, 1), x(-22, 1)}, new double[] {y(0, 1.55), y(22, 1), y(-22, 1)}, 3);
        dot(pen, 0, 0, 1.1, skin);
        for (int side : new int[] {90, -90}) {
            dot(pen, side, view == View.TOP ? 1.1 : 0, 0.3, FAINT);
        }
    }

    private void line(GraphicsContext pen, double degrees, double fromEm, double toEm, double widthEm, Color colour) {
        pen.setStroke(colour);
        pen.setLineWidth(widthEm * em.get());
        pen.strokeLine(x(degrees, fromEm), y(degrees, fromEm), x(degrees, toEm), y(degrees, toEm));
    }

    private void dot(GraphicsContext pen, double degrees, double radiusEm, double sizeEm, Color colour) {
        double size = sizeEm * em.get();
        pen.setFill(colour);
        pen.fillOval(x(degrees, radiusEm) - size, y(degrees, radiusEm) - size, 2 * size, 2 * size);
    }
}
