package org.tragus.app.tune;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.SaveRow;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.OutputFile;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.sofa.SofaWriter;
import org.tragus.stimuli.toolbox.tune.TunedHrtf;
import org.tragus.stimuli.toolbox.tune.Tuning;

/** Saves the tuning as a SOFA file, and beside it as a modify list for a protocol. */
final class SavePane {
    private final SaveRow row;
    private final VBox root;

    SavePane(TuningViewModel model, StatusBar status, Path suggested) {
        row = new SaveRow("SOFA file", "Save", List.of("sofa"), status, sofa -> {
            Tuning tuning = model.tuning();
            TuningInputs inputs = model.inputs();
            status.run("Saving", progress -> write(tuning, inputs, sofa, progress), status::say);
        });
        row.suggest(suggested);
        root = Widgets.card("Save as SOFA and as a modify list", row.root());
    }

    VBox root() {
        return root;
    }

    void save() {
        row.save();
    }

    private static String write(Tuning tuning, TuningInputs inputs, Path sofa, Progress progress) {
        TunedHrtf hrtf = new TunedHrtf(tuning, inputs.sets());
        Path list = Path.of(sofa.toString().replaceFirst("(?i)sofa$", "modify.yaml"));
        OutputFile.createFolder(sofa.resolveSibling(""));
        OutputFile.write(
                sofa, inputs.files(), out -> SofaWriter.hrtf(hrtf, hrtf.description(), hrtf.history(), out, progress));
        OutputFile.writeText(
                list,
                List.of(),
                "# The tuning of " + sofa.getFileName() + ", as lines for a protocol\n" + tuning.protocolText());
        return Numbers.fill(
                "Saved {} and {}. The study hrtf-rating rates it against others.", sofa, list.getFileName());
    }
}
