package org.tragus.app.subject.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.rating.RatingFormat;

/** A row for each sound and a column for each scale. Only the sound that was last played can be rated. */
final class RatingPage extends SwitchedPage<List<List<Integer>>> {
    private static final PseudoClass UNSET = PseudoClass.getPseudoClass("unset");
    private static final PseudoClass AIMED = PseudoClass.getPseudoClass("aimed");
    private static final int KEY_STEP = 2;

    private final List<Button> playButtons = new ArrayList<>();
    private final List<List<Slider>> sliders = new ArrayList<>();
    private final Set<Slider> given = new HashSet<>();
    private final int scales;
    private final Button confirm;
    private final VBox root;
    private int focusedScale;

    RatingPage(RatingFormat format, PageContext context) {
        super(format, context);
        scales = format.scales().size();
        int rated = context.question().clips() - (format.openReference() ? 1 : 0);
        GridPane grid = Controls.styled(new GridPane(), "ratings", rated > 8 ? "dense" : "roomy");
        grid.getColumnConstraints().add(new ColumnConstraints());
        for (int scale = 0; scale < scales; scale++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(84.0 / scales - 5);
            grid.getColumnConstraints().addAll(column, new ColumnConstraints());
            grid.add(heading(format.scales().get(scale)), 1 + 2 * scale, 0);
        }
        IntStream.range(0, rated).forEach(row -> addRow(grid, row));
        if (format.openReference()) {
            playButtons.add(Controls.button(wording.of(Wording.Phrase.REFERENCE), "player", () -> select(rated)));
        }
        confirm = Controls.button(wording.of(Wording.Phrase.CONFIRM), "primary", this::confirm);
        HBox buttons = Controls.styled(new HBox(), "line");
        buttons.getChildren().addAll(playButtons.subList(rated, playButtons.size()));
        buttons.getChildren().addAll(transport, confirm);
        root = Controls.styled(
                new VBox(Controls.label(context.prompt().question(), "question"), grid, buttons, reminder),
                "page",
                "judging");
        refresh();
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        super.press(key);
        int digit = Controls.digit(key);
        switch (key) {
            case ENTER -> confirm.fire();
            case UP -> select(Math.floorMod(clip() - 1, playButtons.size()));
            case DOWN -> select((clip() + 1) % playButtons.size());
            case TAB -> focusedScale = (focusedScale + 1) % scales;
            default -> {
                if (digit >= 1 && digit <= sliders.size()) {
                    select(digit - 1);
                } else if (digit == 0 && playButtons.size() > sliders.size()) {
                    select(sliders.size());
                }
            }
        }
        repeat(key);
        refresh();
    }

    @Override
    public void repeat(KeyCode key) {
        if (clip() < sliders.size() && mayRate(clip())) {
            Slider slider = sliders.get(clip()).get(focusedScale);
            switch (key) {
                case LEFT -> rate(slider, slider.getValue() - KEY_STEP);
                case RIGHT -> rate(slider, slider.getValue() + KEY_STEP);
                case HOME -> rate(slider, 0);
                case END -> rate(slider, RatingFormat.MAX_RATING);
                default -> {}
            }
        }
    }

    @Override
    void refresh() {
        mark(playButtons);
        for (int row = 0; row < sliders.size(); row++) {
            for (int scale = 0; scale < scales; scale++) {
                Slider slider = sliders.get(row).get(scale);
                slider.setDisable(!mayRate(row));
                slider.pseudoClassStateChanged(UNSET, !given.contains(slider));
                slider.pseudoClassStateChanged(AIMED, row == clip() && scale == focusedScale);
            }
        }
        confirm.setDisable(!mayAnswer() || given.size() < sliders.size() * scales);
    }

    private boolean mayRate(int row) {
        return row == clip() && isHeard(row) && !answered();
    }

    private void addRow(GridPane grid, int row) {
        Button player = Controls.button(String.valueOf(row + 1), "player", () -> select(row));
        player.setMaxWidth(Double.MAX_VALUE);
        playButtons.add(player);
        grid.add(player, 0, row + 1);
        sliders.add(IntStream.range(0, scales)
                .mapToObj(scale -> {
                    Slider slider = new Slider(0, RatingFormat.MAX_RATING, RatingFormat.MAX_RATING / 2.0);
                    Label number = Controls.styled(new Label(), "number");
                    slider.setFocusTraversable(false);
                    slider.setUserData(number);
                    // The page takes the keys itself, so that they mean the same wherever the focus is.
                    slider.addEventFilter(KeyEvent.ANY, KeyEvent::consume);
                    slider.valueProperty().addListener(moved -> rate(slider, slider.getValue()));
                    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                        focusedScale = scale;
                        rate(slider, slider.getValue());
                    });
                    grid.add(slider, 1 + 2 * scale, row + 1);
                    grid.add(number, 2 + 2 * scale, row + 1);
                    return slider;
                })
                .toList());
    }

    private void rate(Slider slider, double value) {
        given.add(slider);
        slider.setValue(value);
        ((Label) slider.getUserData()).setText(String.valueOf(Math.round(slider.getValue())));
        refresh();
    }

    private static VBox heading(RatingFormat.RatingScale scale) {
        GridPane bands = new GridPane();
        List<String> labels = scale.labels();
        for (int i = 0; i < labels.size(); i++) {
            ColumnConstraints band = new ColumnConstraints();
            band.setPercentWidth(100.0 / labels.size());
            band.setHalignment(labels.size() > 2 ? HPos.CENTER : i == 0 ? HPos.LEFT : HPos.RIGHT);
            bands.getColumnConstraints().add(band);
            bands.add(Controls.label(labels.get(i), "band"), i, 0);
        }
        return Controls.styled(new VBox(Controls.label(scale.question(), "scale"), bands), "heading");
    }

    private void confirm() {
        answer(sliders.stream()
                .map(row -> row.stream()
                        .map(slider -> (int) Math.round(slider.getValue()))
                        .toList())
                .toList());
    }
}
